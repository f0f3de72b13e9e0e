import { expectTypeOf } from 'vitest';
import { isInteger } from './isInteger.js';

declare const size: number | string;
if (isInteger(size)) expectTypeOf(size).toExtend<number>();
else expectTypeOf(size).toEqualTypeOf<number | string>();

// The mark does not stand in the way of ordinary numbers.
[1, 'a'].filter(isInteger).push(2);
