import { expectTypeOf } from 'vitest';
import { product } from './product.js';

declare const rows: readonly { odds: number; count: bigint }[];
expectTypeOf(product([1, null])).toEqualTypeOf<number>();
expectTypeOf(product(rows, (row) => row.odds)).toEqualTypeOf<number>();
expectTypeOf(product(rows, 'count')).toEqualTypeOf<bigint | 1>();
expectTypeOf([[1], [2]].map(product)).toEqualTypeOf<number[]>();

// @ts-expect-error A number is not a collection.
product(1);
