import { expectTypeOf } from 'vitest';
import { isNil } from './isNil.js';

declare const name: string | null | undefined;
if (!isNil(name)) expectTypeOf(name).toEqualTypeOf<string>();
