import { expectTypeOf } from 'vitest';
import { subtract } from './subtract.js';

expectTypeOf(subtract(1n, 2n)).toEqualTypeOf<bigint>();
expectTypeOf(subtract(1, 2n)).toEqualTypeOf<number>();
expectTypeOf([1, 2].sort(subtract)).toEqualTypeOf<number[]>();
