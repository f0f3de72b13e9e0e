import { expectTypeOf } from 'vitest';
import { sum } from './sum.js';

declare const rows: readonly { count: number; cents: bigint }[];
declare const loose: any;

expectTypeOf(sum([1, 2])).toEqualTypeOf<number>();
expectTypeOf(sum(loose)).toEqualTypeOf<number>();
expectTypeOf(sum({ a: '1' })).toEqualTypeOf<number>();
expectTypeOf(sum(new Set([1n]))).toEqualTypeOf<bigint | 0>();
expectTypeOf(sum(rows, 'count')).toEqualTypeOf<number>();
expectTypeOf(sum(rows, 'cents')).toEqualTypeOf<bigint | 0>();
expectTypeOf(sum(rows, (row, index) => row.count * index)).toEqualTypeOf<number>();
expectTypeOf(
  sum(
    [1],
    function (value) {
      return value * this.factor;
    },
    { factor: 2 },
  ),
).toEqualTypeOf<number>();
expectTypeOf([[1], [2]].map(sum)).toEqualTypeOf<number[]>();

// @ts-expect-error A number is not a collection.
sum(1);
