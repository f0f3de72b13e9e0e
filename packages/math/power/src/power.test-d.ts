import { expectTypeOf } from 'vitest';
import { power } from './power.js';

expectTypeOf(power(2, 3)).toEqualTypeOf<number>();
expectTypeOf(power(2n, 3n)).toEqualTypeOf<bigint>();
expectTypeOf(power(2n, 3)).toEqualTypeOf<number>();
expectTypeOf(power([1, 2] as const, 3)).toEqualTypeOf<number[]>();
expectTypeOf(power(new Set([1n]), 3n)).toEqualTypeOf<bigint[]>();

// @ts-expect-error The exponent is needed.
power(2);
