import { expectTypeOf } from 'vitest';
import { isArray } from './isArray.js';

declare const roles: string | string[];
if (isArray(roles)) expectTypeOf(roles).toEqualTypeOf<string[]>();
else expectTypeOf(roles).toEqualTypeOf<string>();

declare const parsed: unknown;
if (isArray<number>(parsed)) expectTypeOf(parsed).toEqualTypeOf<number[]>();
