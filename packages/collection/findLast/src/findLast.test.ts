import { expect, test } from 'vitest';
import { findLast } from './findLast.js';

const isOdd = (value) => value % 2 === 1;

test.each([
  ['an array', () => [1, 2, 3, 4]],
  ['an object', () => ({ a: 1, b: 2, c: 3, d: 4 })],
  ['an iterator', () => [1, 2, 3, 4].values()],
])('searches %s backward from an index, counted from the end if negative', (_, make) => {
  expect([undefined, 9, 1, -2, -3, -9].map((start) => findLast(make(), isOdd, start))).toEqual([
    3, 3, 1, 3, 1, 1,
  ]);
});

test('gives undefined if nothing passes', () => {
  expect(findLast([2], isOdd)).toBe(undefined);
  expect(findLast(null, () => expect.unreachable(), -1)).toBe(undefined);
});
