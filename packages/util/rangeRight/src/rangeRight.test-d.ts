import { expectTypeOf } from 'vitest';
import { rangeRight } from './rangeRight.js';

expectTypeOf(rangeRight(3)).toEqualTypeOf<number[]>();
expectTypeOf(rangeRight(3n)).toEqualTypeOf<bigint[]>();
