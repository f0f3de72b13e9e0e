// Every collection method takes Maps, Sets and iterators.
import { createDraft, enableMapSet } from 'immer';
import * as Immutable from 'immutable';
import lodash from 'lodash';
import { observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive, readonly } from 'vue';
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

enableMapSet();

const COLLECTIONS: [name: string, make: () => unknown, keys: unknown[]][] = [
  ['a Map', () => new Map(ENTRIES), ['c', null, 7]],
  ['a Map of another realm', () => new foreign.Map(ENTRIES), ['c', null, 7]],
  ['a Set', () => new Set([3, 1, 2]), [0, 1, 2]],
  ['a Set of another realm', () => new foreign.Set([3, 1, 2]), [0, 1, 2]],
  ['a Map with keys of its own too', () => Object.assign(new Map(ENTRIES), { name: 9 }), ['c', null, 7]],
  ['a subclass of Set', () => new (class extends Set {})([3, 1, 2]), [0, 1, 2]],
  ["Vue's reactive Map", () => reactive(new Map(ENTRIES)), ['c', null, 7]],
  ["Vue's read-only Set", () => readonly(new Set([3, 1, 2])), [0, 1, 2]],
  ["MobX's Map", () => observable.map(ENTRIES), ['c', null, 7]],
  ["MobX's Set", () => observable.set([3, 1, 2]), [0, 1, 2]],
  ["Immer's draft of a Map", () => createDraft(new Map(ENTRIES)), ['c', null, 7]],
  ["Immer's draft of a Set", () => createDraft(new Set([3, 1, 2])), [0, 1, 2]],
  ["Immutable.js's iterator", () => Immutable.List([3, 1, 2]).values(), [0, 1, 2]],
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

const FIELDS = { c: 3, a: 1, b: 2 };
const withFields = (object) => Object.assign(object, FIELDS);

class Cursor {
  next() {
    throw new Error('Not an iterator');
  }
  *[Symbol.iterator]() {
    yield 9;
  }
}

class ClosedCursor extends Cursor {
  [Symbol.iterator]() {
    throw new Error('Closed');
  }
}

class Labelled extends Cursor {
  get [Symbol.toStringTag]() {
    return 'Map';
  }
}

/** These are walked by their keys, as in lodash. */
const LOOKALIKES: [name: string, make: () => unknown][] = [
  ['an iterable with an unrelated next()', () => withFields(new Cursor())],
  ['an iterable that refuses to be iterated', () => withFields(new ClosedCursor())],
  ["an iterable with Map's label", () => withFields(new Labelled())],
  ['an empty Map with keys of its own', () => withFields(new Map())],
  ['an empty Set of another realm with keys of its own', () => withFields(new foreign.Set())],
  ["Vue's empty Map with keys of its own", () => reactive(withFields(new Map()))],
  ['a bare proxy of a Map', () => new Proxy(withFields(new Map([[9, 9]])), {})],
  ['an heir of Set.prototype', () => withFields(Object.create(Set.prototype))],
];

describe.each(LOOKALIKES)('given %s', (_, make) => {
  const rows = Object.entries(ROWS).filter(([name]) => name !== 'size');
  test.each(rows)('%s works on its properties', async (name, { run, gives }) => {
    expect(run(await loadMethod(name), make())).toEqual(gives);
  });
});

test('size counts the entries of a Map, and the keys of what only looks like one or like an iterator', async () => {
  const size = await loadMethod('size');
  expect([new Map(), new Cursor(), new Labelled()].map(withFields).map(size)).toEqual([0, 3, 3]);
});

test("MobX's empty Map and Set do not show their workings", async () => {
  const map = await loadMethod('map');
  expect([map(observable.map()), map(observable.set())]).toEqual([[], []]);
});

test("Immutable.js's collections are walked by their keys, as in lodash", async () => {
  const map = await loadMethod('map');
  for (const collection of [Immutable.Map(FIELDS), Immutable.Set([1]), Immutable.List([1])]) {
    expect(map(collection, (_, key) => key)).toEqual(Object.keys(collection));
  }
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
