// Every collection method takes Maps, Sets and iterators.
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { loadMethod, methods } from '../support/library.js';
import { foreign } from '../support/values.js';

interface Row {
  /** Calls the method on a collection of 3, 1 and 2. */
  run: (method: any, collection: unknown) => unknown;
  gives: unknown;
  /** Where the method passes keys to its callback, the direction in which it goes. */
  visits?: 'forward' | 'backward';
  /** What a callback returns for the method to go on. */
  goOn?: boolean;
}

const isOdd = (value) => value % 2 === 1;
const ascending = (values) => values.sort();
const visited = (method, collection) => {
  const seen: unknown[] = [];
  method(collection, (value) => seen.push(value));
  return seen;
};

const ROWS: Record<string, Row> = {
  countBy: { run: (method, c) => method(c, isOdd), gives: { true: 2, false: 1 } },
  each: { run: visited, gives: [3, 1, 2], visits: 'forward' },
  eachRight: { run: visited, gives: [2, 1, 3], visits: 'backward' },
  every: { run: (method, c) => method(c, isOdd), gives: false, visits: 'forward', goOn: true },
  filter: { run: (method, c) => method(c, isOdd), gives: [3, 1], visits: 'forward' },
  find: { run: (method, c) => method(c, isOdd, 1), gives: 1, visits: 'forward' },
  findLast: { run: (method, c) => method(c, isOdd), gives: 1, visits: 'backward' },
  flatMap: { run: (method, c) => method(c, (n) => [n, 0]), gives: [3, 0, 1, 0, 2, 0], visits: 'forward' },
  flatMapDeep: { run: (method, c) => method(c, (n) => [[[n]]]), gives: [3, 1, 2], visits: 'forward' },
  flatMapDepth: {
    run: (method, c) => method(c, (n) => [[[n]]], 2),
    gives: [[3], [1], [2]],
    visits: 'forward',
  },
  forEach: { run: visited, gives: [3, 1, 2], visits: 'forward' },
  forEachRight: { run: visited, gives: [2, 1, 3], visits: 'backward' },
  groupBy: { run: (method, c) => method(c, isOdd), gives: { true: [3, 1], false: [2] } },
  includes: { run: (method, c) => method(c, 2), gives: true },
  invokeMap: { run: (method, c) => method(c, 'toFixed', 1), gives: ['3.0', '1.0', '2.0'] },
  keyBy: { run: (method, c) => method(c, isOdd), gives: { true: 1, false: 2 } },
  map: { run: (method, c) => method(c, (n) => n * 2), gives: [6, 2, 4], visits: 'forward' },
  orderBy: { run: (method, c) => method(c, Number, 'desc'), gives: [3, 2, 1] },
  partition: { run: (method, c) => method(c, isOdd), gives: [[3, 1], [2]] },
  reduce: { run: (method, c) => method(c, (text, n) => `${text}-${n}`), gives: '3-1-2' },
  reduceRight: { run: (method, c) => method(c, (text, n) => `${text}-${n}`), gives: '2-1-3' },
  reject: { run: (method, c) => method(c, isOdd), gives: [2], visits: 'forward' },
  sample: { run: (method, c) => [3, 1, 2].includes(method(c)), gives: true },
  sampleSize: { run: (method, c) => ascending(method(c, 3)), gives: [1, 2, 3] },
  shuffle: { run: (method, c) => ascending(method(c)), gives: [1, 2, 3] },
  size: { run: (method, c) => method(c), gives: 3 },
  some: { run: (method, c) => method(c, isOdd), gives: true, visits: 'forward' },
  sortBy: { run: (method, c) => method(c), gives: [1, 2, 3] },
};

const ENTRIES: [unknown, number][] = [
  ['c', 3],
  [null, 1],
  [7, 2],
];

const COLLECTIONS: [name: string, make: () => unknown, keys: unknown[]][] = [
  ['a Map', () => new Map(ENTRIES), ['c', null, 7]],
  ['a Map of another realm', () => new foreign.Map(ENTRIES), ['c', null, 7]],
  ['a Set', () => new Set([3, 1, 2]), [0, 1, 2]],
  ['a Set of another realm', () => new foreign.Set([3, 1, 2]), [0, 1, 2]],
  ['a built-in iterator', () => new Map(ENTRIES).values(), [0, 1, 2]],
  [
    'a generator',
    function* () {
      yield* [3, 1, 2];
    },
    [0, 1, 2],
  ],
];

test('every collection method with a lodash namesake has a row', () => {
  const names = methods
    .filter(({ id, entry }) => /packages[\\/]collection[\\/]/.test(entry) && Object.hasOwn(lodash, id))
    .map(({ id }) => id);
  expect(Object.keys(ROWS).sort()).toEqual(names.sort());
});

describe.each(COLLECTIONS)('given %s', (_, make, keys) => {
  test.each(Object.entries(ROWS))('%s works on its values', async (name, { run, gives }) => {
    expect(run(await loadMethod(name), make())).toEqual(gives);
  });

  const visitors = Object.entries(ROWS).filter(([, row]) => row.visits);
  test.each(visitors)('%s passes each value, its key and the collection', async (name, { visits, goOn }) => {
    const collection = make();
    const calls: unknown[] = [];
    (await loadMethod(name))(collection, (value, key, owner) => {
      calls.push([value, key, owner === collection]);
      return goOn;
    });
    const forward = [3, 1, 2].map((value, index) => [value, keys[index], true]);
    expect(calls).toEqual(visits === 'forward' ? forward : forward.reverse());
  });

  test('reduce and reduceRight pass the keys', async () => {
    const addKey = (list, _value, key) => [...list, key];
    expect((await loadMethod('reduce'))(make(), addKey, [])).toEqual(keys);
    expect((await loadMethod('reduceRight'))(make(), addKey, [])).toEqual([...keys].reverse());
  });
});

test.each([
  ['each', (n) => n < 3],
  ['every', (n) => n < 3],
  ['find', (n) => n === 3],
  ['forEach', (n) => n < 3],
  ['includes', 3],
  ['some', (n) => n === 3],
])('%s stops an endless iterator at the answer, and closes it', async (name, argument) => {
  const log: unknown[] = [];
  function* count() {
    try {
      for (let next = 1; ; next++) {
        if (log.push(next) > 100) throw new Error('Read far past the answer');
        yield next;
      }
    } finally {
      log.push('closed');
    }
  }
  (await loadMethod(name))(count(), argument);
  expect(log).toEqual([1, 2, 3, 'closed']);
});

test.each([
  ['uniq union intersection difference xor', []],
  ['max maxBy min minBy', undefined],
  ['sumBy', 0],
  ['mean meanBy', NaN],
])('%s take lists only, so a Set counts as empty', async (names, gives) => {
  for (const name of names.split(' ')) expect((await loadMethod(name))(new Set([1, 2]))).toEqual(gives);
});
