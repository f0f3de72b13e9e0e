// Generators of ordinary and awkward values. Each builds its objects afresh, so that one run cannot see
// another's mutations: never put an object in `fc.constant`.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

/** One of several values, built afresh each time. */
export const fresh = (...makers: (() => unknown)[]) => fc.constantFrom(...makers).map((make) => make());

export const SYMBOLS = [Symbol('a'), Symbol('b')];
export const foreign = runInNewContext('({ Object, Array, Date, RegExp, Map, Set, Error, Uint8Array })');

export class Point {
  x = 1;
  y = 2;
  norm() {
    return Math.hypot(this.x, this.y);
  }
}

export function toArguments(..._items: unknown[]) {
  return arguments;
}

export const key = fc.constantFrom('a', 'b', 'c', 'd', '0', '1', 'a.b', '');
export const smallInteger = fc.integer({ min: -4, max: 8 });
export const nil = fc.constantFrom(null, undefined);

export const number = fc.oneof(
  { weight: 5, arbitrary: smallInteger },
  {
    weight: 2,
    arbitrary: fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 0.5, -0.5, 2.5, -1.5, 2 ** 53, 2 ** 32),
  },
  { weight: 1, arbitrary: fc.double() },
);

export const text = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom('', 'a', 'b', 'abc', '0', '1', '2', '-1', ' 2 ', '1.5', '0x1f', 'é', '😀'),
  },
  { weight: 1, arbitrary: fc.string({ maxLength: 6 }) },
);

export const primitive: fc.Arbitrary<unknown> = fc.oneof(
  { weight: 5, arbitrary: number },
  { weight: 4, arbitrary: text },
  { weight: 3, arbitrary: fc.constantFrom(null, undefined, true, false) },
  { weight: 1, arbitrary: fc.constantFrom<unknown>(...SYMBOLS, 0n, 2n) },
);

/** Objects that are neither plain objects nor plain arrays, or only barely. */
export const exotic = fresh(
  () => Object(1),
  () => Object(-0),
  () => Object(NaN),
  () => Object('ab'),
  () => Object(false),
  () => Object(SYMBOLS[0]),
  () => new Date(0),
  () => new Date(NaN),
  () => /a/g,
  () => new TypeError('boom'),
  () => new Map([['a', 1]]),
  () => new Set([1, 2]),
  () => new WeakMap(),
  () => new Uint8Array([1, 2]),
  () => new Float64Array([NaN, -0]),
  () => Buffer.from('ab'),
  () => new ArrayBuffer(2),
  () => new DataView(new ArrayBuffer(2)),
  () => Promise.resolve(),
  () => new Point(),
  () => () => 1,
  () => async () => 1,
  () => toArguments(1, 2),
  () => ({ 0: 'a', 1: 'b', length: 2 }),
  () => [1, , 3],
  () => Object.assign([1], { a: 2 }),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => Object.assign(Object.create({ a: 1, b: 2 }), { b: 3 }),
  () => Object.freeze({ a: 1 }),
  () => ({ [SYMBOLS[0]]: 1, a: 2 }),
  () => ({ [Symbol.toStringTag]: 'Date', a: 1 }),
  () => ({ valueOf: () => 2 }),
  () => ({ toString: () => 'a' }),
  () => Object.assign(new foreign.Object(), { a: 1 }),
  () => foreign.Array.of(1, 2),
  () => new foreign.Date(0),
  () => new foreign.Map([['a', 1]]),
);

export function recordOf<T>(value: fc.Arbitrary<T>): fc.Arbitrary<Record<string, T>> {
  return fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
}

export function arrayOf<T>(item: fc.Arbitrary<T>, maxLength = 6): fc.Arbitrary<T[]> {
  return fc.array(item, { maxLength });
}

function treeOf(leaf: fc.Arbitrary<unknown>, depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf;
  const child = treeOf(leaf, depth - 1);
  return fc.oneof({ weight: 2, arbitrary: leaf }, arrayOf(child, 3), recordOf(child));
}

/** Nested plain data, with few enough distinct keys and leaves that two samples often overlap. */
export const json = treeOf(fc.constantFrom(0, 1, 2, 'a', 'b', '', true, false, null), 3);

/** Any value, awkward ones included, at the top or nested. */
export const anything = treeOf(fc.oneof({ weight: 2, arbitrary: primitive }, exotic), 2);

/** Mostly `usual`, and now and then any value at all. */
export function mostly(usual: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.oneof({ weight: 5, arbitrary: usual }, anything);
}

/** A list in any form: mostly arrays, also sparse ones, array-likes, and things that are not lists. */
export function listOf(item: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const items = arrayOf(item);
  return fc.oneof(
    { weight: 10, arbitrary: items },
    items.map((array) => (delete array[1], array)),
    items.map((array) => toArguments(...array)),
    items.map((array) => ({ ...array, length: array.length })),
    items.map((array) => foreign.Array.from(array)),
    { weight: 2, arbitrary: anything },
  );
}

/** A list in any form, or an object. */
export function collectionOf(item: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.oneof({ weight: 2, arbitrary: listOf(item) }, recordOf(item));
}

/** An item on which shorthands often find something. */
export const item = fc.oneof(
  { weight: 2, arbitrary: recordOf(json) },
  { weight: 2, arbitrary: number },
  anything,
);

const pathText = fc
  .array(fc.constantFrom('a', 'b', '.a', '.b', '.c', '.0', '[0]', '[1]', '["a.b"]', '.'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join(''));

/** A path in any spelling. */
export const path = fc.oneof(
  { weight: 3, arbitrary: key },
  { weight: 4, arbitrary: pathText },
  { weight: 3, arbitrary: arrayOf(fc.oneof(key, fc.constantFrom<unknown>(0, 1, -0, null, SYMBOLS[0])), 3) },
  fc.constantFrom<unknown>(0, 1, -0, 1.5, true, null, undefined, SYMBOLS[0]),
  pathText.map((source) => ({ toString: () => source })),
);

/** An index, count or position, in any spelling. Small, so that it is safe as a size. */
export const position = fc.oneof(
  { weight: 6, arbitrary: smallInteger },
  {
    weight: 2,
    arbitrary: fc.constantFrom<unknown>(undefined, null, NaN, -0, 1.5, -1.5, '2', 'a', true, false),
  },
  fresh(
    () => Object(2),
    () => [1],
    () => ({}),
  ),
);
