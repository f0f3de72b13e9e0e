import { expect, test } from 'vitest';
import { transform } from './transform.js';

class Stack extends Array {}
class Shape {}

test.each([
  [[1], []],
  [new Stack(2), new Stack()],
  [new Uint8Array(1), []],
  [Object.assign([1], { constructor: 'data' }), []],
  [new Shape(), new Shape()],
  [Object.create(null), {}],
  [null, {}],
])('starts from an empty accumulator of the same class (%#)', (source, expected) => {
  expect(transform(source)).toStrictEqual(expected);
});

test('passes indexes for arrays, and keys for anything else', () => {
  const addKey = (keys, _, key) => keys.push(key);
  expect(transform(['a'], addKey, [])).toEqual([0]);
  expect(transform({ 0: 'a', length: 1 }, addKey, [])).toEqual(['0', 'length']);
});

test('stops at a false', () => {
  expect(transform({ a: 1, b: 2 }, (seen, value) => !seen.push(value), [])).toEqual([1]);
});
