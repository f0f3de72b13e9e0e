import { expect, test } from 'vitest';
import { chainOf, PlainDate, WRAPPERS } from '../../../../tests/support/structures.js';
import { foreign, Point, toArguments } from '../../../../tests/support/values.js';
import { isEqual } from './isEqual.js';

const id = Symbol('id');
const view = (bytes, offset) => new DataView(new Uint8Array(bytes).buffer, offset);

test.each([
  ['NaN and signed zeros', [NaN, 0], [NaN, -0]],
  ['keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
  ['symbol keys', { [id]: [1] }, { [id]: [1] }],
  ['a hole and undefined', [, 1], [undefined, 1]],
  ['boxed and plain primitives', [Object(1), Object('a'), Object(id), Object(1n)], [1, 'a', id, 1n]],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  ['errors of one name and message', new TypeError('x'), new TypeError('x')],
  ['arguments and an object', toArguments(1), { 0: 1 }],
  ['an object and one with no prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ['objects of two realms', new foreign.Object(), {}],
  ['Sets of objects in another order', new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }])],
  ['Maps with object keys', new Map([[{ a: 1 }, 2]]), new Map([[{ a: 1 }, 2]])],
  ['reordered arrays within Sets', new Set([[1, 2]]), new Set([[2, 1]])],
  ['views on the same bytes', view([1, 2], 1), view([1, 2], 1)],
  ['BigInt arrays', new BigInt64Array([1n]), new BigInt64Array([1n])],
  ['URLs', new URL('https://example.com'), new URL('https://example.com/')],
  ['Temporal values', new PlainDate('2020-01-01'), new PlainDate('2020-01-01')],
  ['data named __wrapped__', { __wrapped__: 1 }, { __wrapped__: 1 }],
])('%s are equal', (_, a, b) => {
  expect([isEqual(a, b), isEqual(b, a)]).toEqual([true, true]);
});

test.each([
  ['a missing key and undefined', { a: undefined }, { b: undefined }],
  ['null and an object', { a: null }, { a: {} }],
  ['other values under a symbol', { [id]: 1 }, { [id]: 2 }],
  ['an extra symbol', { [id]: 1 }, {}],
  ['objects of two classes', new Point(), { x: 1, y: 2 }],
  ['an array and an array-like', [1], { 0: 1, length: 1 }],
  ['two functions', () => 1, () => 1],
  ['other flags', /a/g, /a/i],
  ['other errors', new TypeError('x'), new RangeError('x')],
  ['Sets of two sizes', new Set([1]), new Set([1, 2])],
  ['Sets with other repeats', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['Maps with other values', new Map([['a', 1]]), new Map([['a', 2]])],
  ['other bytes', new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  ['views at other offsets', view([1, 1], 0), view([1, 1], 1)],
  ['other URLs', new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['other Temporal values', new PlainDate('2020-01-01'), new PlainDate('2020-01-02')],
  ['other data named __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}')],
])('%s are not equal', (_, a, b) => {
  expect([isEqual(a, b), isEqual(b, a)]).toEqual([false, false]);
});

test('compares a lodash chain as its result', async () => {
  const { default: lodash } = await import('lodash');
  expect(isEqual(lodash([1, 2]).map(String), ['1', '2'])).toBe(true);
  expect(isEqual(lodash([1]), lodash([2]))).toBe(false);
});

test('compares cycles by their shape', () => {
  function ring(...values) {
    const nodes = values.map((value) => ({ next: undefined, value }));
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
    return nodes[0];
  }
  expect(isEqual(ring(1, 2), ring(1, 2))).toBe(true);
  expect(isEqual(ring(1, 2), ring(1, 3))).toBe(false);
  expect(isEqual(ring(1), ring(1, 1))).toBe(false);
});

test('ends on cycles that keep meeting out of step', () => {
  const [a, b, c]: any[] = [{}, {}, {}];
  Object.assign(a, { x: a, y: a });
  Object.assign(b, { x: c, y: b });
  Object.assign(c, { x: c, y: c });
  expect(isEqual(a, b)).toBe(true);
});

test.each(WRAPPERS)('compares 30,000 levels of %s', (_, wrap) => {
  const chain = chainOf(30_000, wrap);
  expect(isEqual(chain, chainOf(30_000, wrap))).toBe(true);
  expect(isEqual(chain, chainOf(30_000, wrap, 'other'))).toBe(false);
});

test.each([
  ['a Set of numbers', (ids) => new Set(ids)],
  ['a Set of records', (ids) => new Set(ids.map((at) => ({ user: { at } })))],
  ['a Map of records', (ids) => new Map(ids.map((at) => [{ at }, [at]]))],
])('compares %s with 30,000 items in opposite order', (_, collect) => {
  const ids = Array.from({ length: 30_000 }, (_item, index) => index);
  const collection = collect(ids);
  expect(isEqual(collection, collect(ids.reverse()))).toBe(true);
  expect(isEqual(collection, collect([...ids.slice(1), -1]))).toBe(false);
});

test('compares 20,000 members that each refer to their owner', () => {
  function team(ids) {
    const owner: any = {};
    owner.members = new Set(ids.map((at) => ({ owner, at })));
    return owner;
  }
  const ids = Array.from({ length: 20_000 }, (_, index) => index);
  expect(isEqual(team(ids), team(ids.reverse()))).toBe(true);
});

test('compares two chains of 100,000 levels', () => {
  const [a, b] = [0, 1].map(() => chainOf(100_000, (next) => ({ next })));
  expect(isEqual(a, b)).toBe(true);
});
