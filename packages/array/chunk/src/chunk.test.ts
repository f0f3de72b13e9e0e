import { expect, test } from 'vitest';
import { chunk } from './chunk.js';

test('leaves the remainder in the last chunk', () => {
  expect(chunk('abcde', 2)).toStrictEqual([['a', 'b'], ['c', 'd'], ['e']]);
  expect(chunk([1, 2], Infinity)).toStrictEqual([[1, 2]]);
  expect(chunk([1, 2, 3], 2n)).toStrictEqual([[1, 2], [3]]);
});

test('gives nothing for a size under 1 or a missing list', () => {
  expect(chunk([1], 0.5)).toStrictEqual([]);
  expect(chunk(null, 2)).toStrictEqual([]);
});

test('uses a size of 1 by default, and as a callback', () => {
  expect(chunk([1, 2])).toStrictEqual([[1], [2]]);
  expect([[1, 2]].map(chunk)).toStrictEqual([[[1], [2]]]);
});
