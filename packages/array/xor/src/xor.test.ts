import { expect, test } from 'vitest';
import { xor } from './xor.js';

test('gives what exactly one list has', () => {
  expect(xor([1, 1, 2], [2, 3], [3, 4, 2])).toStrictEqual([1, 4]);
  expect(xor([1], [1], [1])).toStrictEqual([]);
  expect(xor([NaN, -0], [NaN])).toStrictEqual([0]);
});

test('skips what is not a list', () => {
  expect(xor([1, 1], null, 'a')).toStrictEqual([1]);
});

test('handles a million items, in two lists or in thousands', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  const lists = Array.from({ length: 5000 }, (_, index) => million.slice(index * 200, (index + 1) * 200));
  expect(xor(million, million.slice(1))).toStrictEqual([0]);
  expect(xor(...lists).length).toBe(1e6);
});
