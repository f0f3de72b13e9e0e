import { expect, test } from 'vitest';
import { PlainDate } from '../../../../tests/support/structures.js';
import { Point } from '../../../../tests/support/values.js';
import { clone } from './clone.js';

const child = { id: 1 };

test.each([
  ['an object', { 0: child }],
  ['an array', [child]],
  ['an instance', Object.assign(new Point(), [child])],
  ['an instance of an Array subclass', class extends Array {}.of(child)],
])('copies %s and shares its children', (_, value) => {
  const copy = clone(value);
  expect(copy).not.toBe(value);
  expect(copy).toStrictEqual(value);
  expect(copy[0]).toBe(child);
});

test('returns primitives and Temporal values', () => {
  const day = new PlainDate('2020-01-01');
  expect([clone(1), clone(null)]).toEqual([1, null]);
  expect(clone(day)).toBe(day);
});

test('copies the members of a Set shallowly', () => {
  const member = { child };
  const [copy] = clone(new Set([member]));
  expect(copy).not.toBe(member);
  expect(copy.child).toBe(child);
});

test('shares the memory of a typed array, but not of a Buffer', () => {
  const [numbers, bytes] = [new BigInt64Array(1), Buffer.from([0])];
  clone(numbers)[0] = 1n;
  clone(bytes)[0] = 1;
  expect([numbers[0], bytes[0]]).toEqual([1n, 0]);
});

test('keeps __proto__ as an own key', () => {
  expect(Object.keys(clone(JSON.parse('{"__proto__":{}}')))).toEqual(['__proto__']);
});

test('copies integer keys, symbols and a key named __proto__ as own data', () => {
  const id = Symbol('id');
  expect(clone({ 7: 'a', b: 1, [id]: 2 })).toStrictEqual({ 7: 'a', b: 1, [id]: 2 });
  const copy = clone(JSON.parse('{"__proto__":{"admin":true}}'));
  expect([Object.keys(copy), copy.admin]).toEqual([['__proto__'], undefined]);
});

test('copies a key that Object.prototype holds as read-only', () => {
  Object.defineProperty(Object.prototype, 'valueOf', { writable: false });
  let copy;
  try {
    copy = clone({ valueOf: 1 });
  } finally {
    Object.defineProperty(Object.prototype, 'valueOf', { writable: true });
  }
  expect(Object.entries(copy)).toEqual([['valueOf', 1]]);
});

test("passes on a getter's error, and does not ask it again", () => {
  let reads = 0;
  const record = {
    valueOf: 1,
    get total() {
      throw new RangeError(`read ${++reads}`);
    },
  };
  expect(() => clone(record)).toThrow('read 1');
});
