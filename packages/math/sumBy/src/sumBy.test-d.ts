import { expectTypeOf } from 'vitest';
import { sumBy } from './sumBy.js';

interface Row {
  count: number;
  cents: bigint;
  extra?: number;
}
declare const rows: readonly Row[] | undefined;
declare const loose: any;

expectTypeOf(sumBy(rows, 'count')).toEqualTypeOf<number>();
expectTypeOf(sumBy(rows, 'extra')).toEqualTypeOf<number>();
expectTypeOf(sumBy(rows, (row) => row.count)).toEqualTypeOf<number>();
expectTypeOf(sumBy(rows, (row) => row.cents)).toEqualTypeOf<bigint | 0>();
expectTypeOf(sumBy(rows, 'cents')).toEqualTypeOf<bigint | 0>();
expectTypeOf(sumBy<Row>(rows, 'count')).toEqualTypeOf<number>();
expectTypeOf(sumBy<Row>(rows, (row) => row.count)).toEqualTypeOf<number>();
expectTypeOf(sumBy(loose, 'count')).toEqualTypeOf<number>();

// @ts-expect-error A plain object is not a list.
sumBy({ a: 1 });

expectTypeOf(sumBy([{ cents: 1n }], 'cents')).toEqualTypeOf<bigint | 0>();
