import { expectTypeOf } from 'vitest';
import { multiply } from './multiply.js';

expectTypeOf(multiply(1n, 2n)).toEqualTypeOf<bigint>();
expectTypeOf([1, 2].reduce(multiply, 1)).toEqualTypeOf<number>();
