import { createChain } from 'dashlet.createchain';
import { expectTypeOf } from 'vitest';
import _, { chain, chunkBy } from './index.js';

declare const rows: { row_id: number; ms: number }[];
type Row = (typeof rows)[number];
const load = async (id: number) => `${id}`;

expectTypeOf(_(rows).mapAsync((row) => load(row.ms), { concurrency: 2 })).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(_(rows).filterAsync(async (row) => row.ms)).toEqualTypeOf<Promise<Row[]>>();
expectTypeOf(_(rows).forEachAsync((row) => row.ms, { failFast: false })).toEqualTypeOf<Promise<void>>();
expectTypeOf(_(load).retry({ retries: 1 })).toEqualTypeOf<Promise<string>>();
expectTypeOf(_(load(1)).withTimeout(5)).toEqualTypeOf<Promise<string>>();
expectTypeOf(_(load).attemptAsync(1)).toEqualTypeOf<Promise<string | Error>>();
expectTypeOf(_(load).limitAsync(2).value()(1)).toEqualTypeOf<Promise<string>>();
expectTypeOf(_(load).limitAsync(2).value().active).toEqualTypeOf<number>();
expectTypeOf(_(load).debounceAsync(2).value()(1)).toEqualTypeOf<Promise<string>>();
expectTypeOf(_(load).memoizeAsync().value()(1)).toEqualTypeOf<Promise<string>>();
expectTypeOf(_(load).memoizeArgs().memoizeOne().value()(1)).toEqualTypeOf<Promise<string>>();

expectTypeOf(chain(rows).camelCaseKeys().map('rowId').value()).toEqualTypeOf<number[]>();
expectTypeOf(chain({ aB: 1 }).snakeCaseKeys().sortKeys().deepFreeze().value()).toEqualTypeOf<{
  readonly a_b: number;
}>();
expectTypeOf(chain(rows).mergeDeep().value().ms).toEqualTypeOf<number>();
expectTypeOf(
  chain(rows[0])
    .mapKeysDeep((_value, key) => key)
    .value(),
).toEqualTypeOf<{ [key: string]: number }>();
expectTypeOf(
  chain(rows[0])
    .omitDeepBy((value) => !value)
    .value(),
).toEqualTypeOf<Partial<Row>>();
expectTypeOf(
  chain(rows)
    .setPath('[0].ms', 1)
    .updatePath('[0].ms', (ms) => ms + 1)
    .value(),
).toEqualTypeOf<Row[]>();
expectTypeOf(_(rows).walk((_value, path) => path.length)).toEqualTypeOf<Row[]>();
expectTypeOf(
  _(1).pipe(
    (n) => [n],
    (list) => list.join(),
  ),
).toEqualTypeOf<string>();

expectTypeOf(
  _(rows)
    .chunkBy((row) => row.ms)
    .windowed(2)
    .combinations(1)
    .value(),
).toEqualTypeOf<Row[][][][]>();
expectTypeOf(_([1]).cartesianProduct(['a']).value()).toEqualTypeOf<[number, string][]>();
expectTypeOf(_(rows).percentile(95, (row) => row.ms)).toEqualTypeOf<number>();
expectTypeOf(_(rows).variance({ by: (row) => row.ms })).toEqualTypeOf<number>();
expectTypeOf(_(rows).standardDeviation({ by: (row) => row.ms })).toEqualTypeOf<number>();
expectTypeOf(_(rows).stableStringify()).toEqualTypeOf<string>();
expectTypeOf(_('A b').slugify({ separator: '_' })).toEqualTypeOf<string>();
expectTypeOf(_(rows).diff([]).map('type').value()).toEqualTypeOf<('add' | 'remove' | 'change')[]>();
expectTypeOf(
  createChain({ chunkBy })(rows)
    .chunkBy((row) => row.ms)
    .value(),
).toEqualTypeOf<Row[][]>();

// A program's own steps of the same names keep their own types.
const own = createChain({
  chunkBy: <T>(list: T[], size: number) => list.length / size,
  windowed: (list: unknown[], label: string) => label + list.length,
  pipe: (...args: any[]): any => args,
});
expectTypeOf(own(rows).chunkBy(2).value()).toEqualTypeOf<number>();
expectTypeOf(own(rows).windowed('rows').value()).toEqualTypeOf<string>();
own(rows).pipe('to', 'a', 'stream');

// @ts-expect-error `ms` is a number.
chain(rows).setPath('[0].ms', 'slow');
