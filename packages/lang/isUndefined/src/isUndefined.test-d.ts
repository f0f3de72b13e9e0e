import { expectTypeOf } from 'vitest';
import { isUndefined } from './isUndefined.js';

declare const name: string | null | undefined;
if (!isUndefined(name)) expectTypeOf(name).toEqualTypeOf<string | null>();
