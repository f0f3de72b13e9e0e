import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isIterableCollection, ownValuesOf, positionsOf, valuesOf, walk, walkRight } from './index.js';

function visits(walker, collection, limit = Infinity) {
  const seen: unknown[] = [];
  walker(collection, (value, key) => seen.push([key, value]) < limit);
  return seen;
}

describe.each([
  ['an array', () => ['a', 'b'], [0, 1]],
  ['a string', () => 'ab', [0, 1]],
  ['an array-like', () => ({ 0: 'a', 1: 'b', length: 2, extra: 'c' }), [0, 1]],
  ['an object', () => ({ x: 'a', y: 'b' }), ['x', 'y']],
  ['an iterable object', () => ({ x: 'a', y: 'b', *[Symbol.iterator]() {} }), ['x', 'y']],
  [
    'a Map',
    () =>
      new Map([
        [null, 'a'],
        [true, 'b'],
      ]),
    [null, true],
  ],
  ['a Set', () => new Set('ab'), [0, 1]],
  ['an iterator', () => ['a', 'b'].values(), [0, 1]],
])('%s', (_, make, keys) => {
  const first = [keys[0], 'a'];
  const last = [keys[1], 'b'];

  test('is walked in both directions', () => {
    expect(visits(walk, make())).toEqual([first, last]);
    expect(visits(walkRight, make())).toEqual([last, first]);
  });

  test('is walked only until a false', () => {
    expect(visits(walk, make(), 1)).toEqual([first]);
    expect(visits(walkRight, make(), 1)).toEqual([last]);
  });

  test('has its values listed and numbered', () => {
    const { length, keyAt, valueAt } = positionsOf(make());
    expect([length, keyAt(1), valueAt(1)]).toEqual([2, ...last]);
    expect(Array.from(valuesOf(make()))).toEqual(['a', 'b']);
  });
});

test.each([null, undefined, 7, true])('%s is empty', (value) => {
  expect([visits(walk, value), visits(walkRight, value), valuesOf(value)]).toEqual([[], [], []]);
});

test('a getter past the end of a walk is not run', () => {
  const unread = { enumerable: true, get: () => expect.unreachable() };
  const object = Object.defineProperties(
    {},
    { a: { enumerable: true, value: 1 }, b: unread, c: { enumerable: true, value: 3 } },
  );
  expect(visits(walk, object, 1)).toEqual([['a', 1]]);
  expect(visits(walkRight, object, 1)).toEqual([['c', 3]]);
});

test('data that only looks like an iterator or a Map is an object', () => {
  const lookalikes = [
    { next() {} },
    { [Symbol.toStringTag]: 'Map', *[Symbol.iterator]() {} },
    new WeakMap(),
    [],
  ];
  expect(lookalikes.filter(isIterableCollection)).toEqual([]);
});

test('a walk keeps to the keys that it began with', () => {
  const object = { a: 1, b: 2, c: 3 };
  const seen: unknown[] = [];
  walk(object, (value, key) => {
    seen.push([key, value]);
    delete object.b;
    Object.assign(object, { c: 4, d: 5 });
  });
  expect(seen).toEqual([
    ['a', 1],
    ['b', undefined],
    ['c', 4],
  ]);
});

test('values are those under the keys, whatever the layout of the object', () => {
  const fields = fc.dictionary(fc.oneof(fc.string(), fc.nat(9).map(String)), fc.nat(), { maxKeys: 20 });
  fc.assert(
    fc.property(fields, fields, (own, inherited) => {
      const object = Object.setPrototypeOf({ ...own }, { ...inherited });
      expect(ownValuesOf(object)).toEqual(Object.keys(object).map((key) => object[key]));
    }),
    { seed: 1 },
  );
});

test('a value that a getter deletes keeps its place', () => {
  const object = {
    get a() {
      return delete this.b;
    },
    b: 2,
    c: 3,
  };
  expect(ownValuesOf(object)).toEqual([true, undefined, 3]);
});

test('the own values of text are its code units', () => {
  expect(ownValuesOf('a😀')).toEqual(['a', '\ud83d', '\ude00']);
});
