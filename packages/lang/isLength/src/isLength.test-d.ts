import { expectTypeOf } from 'vitest';
import { isLength } from './isLength.js';

declare const size: number | null;
if (isLength(size)) expectTypeOf(size).toExtend<number>();
else expectTypeOf(size).toEqualTypeOf<number | null>();
