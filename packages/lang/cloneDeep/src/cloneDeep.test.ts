import { expect, test } from 'vitest';
import { chainOf, PlainDate, WRAPPERS } from '../../../../tests/support/structures.js';
import { Point } from '../../../../tests/support/values.js';
import { cloneDeep } from './cloneDeep.js';

const id = Symbol('id');

test.each([
  ['an object', { a: [1, { b: 2 }], [id]: { c: 3 } }],
  ['an instance', new Point()],
  ['a date', Object.assign(new Date(5), { zone: 'UTC' })],
  ['a regular expression', Object.assign(/a/gi, { lastIndex: 2 })],
  ['a Map', new Map([['a', { b: 1 }]])],
  ['a Set', new Set([[1]])],
  ['a boxed string', Object('ab')],
  ['a boxed bigint', Object(1n)],
  ['an ArrayBuffer', new Uint8Array([1, 2]).buffer],
  ['a DataView', new DataView(new Uint8Array([1, 2]).buffer, 1)],
  ['a BigInt array', new BigInt64Array([1n])],
  ['a Buffer', Buffer.from('ab')],
  ['a URL', new URL('https://example.com/?q=1')],
])('copies %s, alone and within another value', (_, value) => {
  for (const copy of [cloneDeep(value), cloneDeep([value])[0]]) {
    expect(copy).not.toBe(value);
    expect(copy).toStrictEqual(value);
  }
});

test('shares nothing that can change with the original', () => {
  const build = () => ({
    [id]: [1],
    map: new Map([[0, [1]]]),
    set: new Set([[1]]),
    bytes: Buffer.from([1]),
    floats: new Float32Array(1),
  });
  const original = build();
  const copy = cloneDeep(original);
  for (const list of [copy[id], ...copy.map.values(), ...copy.set, copy.bytes, copy.floats]) list.fill(7);
  expect(original).toStrictEqual(build());
});

test('keeps what cannot be copied, but gives an object for it at the top', () => {
  for (const value of [() => 1, new Error('x'), new WeakMap(), Promise.resolve()]) {
    expect(cloneDeep({ value }).value).toBe(value);
    expect(cloneDeep(value)).toStrictEqual({});
  }
  expect(cloneDeep(Object.assign(() => 1, { a: [1] }))).toStrictEqual({ a: [1] });
});

test('keeps Temporal values and the keys of a Map', () => {
  const day = new PlainDate('2020-01-01');
  expect(cloneDeep(day)).toBe(day);
  expect(cloneDeep(new Map([[Point.prototype, day]])).get(Point.prototype)).toBe(day);
});

test.each([1, 100])('keeps shared and circular references among %i objects', (count) => {
  const root: any = { items: Array.from({ length: count }, () => ({})) };
  Object.assign(root, { first: root.items[0], last: root.items.at(-1), root });
  const copy = cloneDeep(root);
  expect(copy.first).not.toBe(root.first);
  expect(copy.first).toBe(copy.items[0]);
  expect(copy.last).toBe(copy.items.at(-1));
  expect(copy.root).toBe(copy);
});

test('keeps data under risky names as own keys', () => {
  const text = '{"__proto__":{"admin":true},"constructor":{"prototype":1}}';
  const copy = cloneDeep(JSON.parse(text));
  expect(JSON.stringify(copy)).toBe(text);
  expect(copy.admin).toBe(undefined);
  expect(cloneDeep(Object.assign([1], { constructor: 0 }))).toStrictEqual([1]);
  expect(cloneDeep(Object.setPrototypeOf([1], null))).toStrictEqual([1]);
});

test("fills holes, and keeps a match's index and input", () => {
  expect(cloneDeep([, 1])).toStrictEqual([undefined, 1]);
  expect({ ...cloneDeep(/b/.exec('ab')) }).toStrictEqual({ 0: 'b', index: 1, input: 'ab' });
});

/** How many levels of a copy are its own, and what lies below them. */
function descend(copy, original) {
  const inner = (node) => node.next ?? [...node.values()][0];
  let levels = 0;
  for (; copy !== original; levels++) [copy, original] = [inner(copy), inner(original)];
  return [levels, copy];
}

test.each(WRAPPERS)('copies 100,000 levels of %s', (_, wrap) => {
  const chain = chainOf(100_000, wrap);
  expect(descend(cloneDeep(chain), chain)).toEqual([100_000, 'end']);
});

test('copies a list of a million nodes', () => {
  const list = chainOf(1_000_000, (next) => ({ next }));
  expect(descend(cloneDeep(list), list)).toEqual([1_000_000, 'end']);
});
