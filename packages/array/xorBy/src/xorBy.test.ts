import { expect, test } from 'vitest';
import { xorBy } from './xorBy.js';

test('compares keys', () => {
  expect(xorBy([2.1, 1.2], [2.3, 3.4], Math.floor)).toStrictEqual([1.2, 3.4]);
  expect(xorBy(['a', 'bb', 'c'], ['dd'], 'length')).toStrictEqual(['a']);
});

test('ignores the iteratee for a lone list', () => {
  expect(xorBy([1, -1, 1], Math.abs)).toStrictEqual([1, -1]);
});

test('gives the same items for few lists and for many', () => {
  expect(xorBy([1, -1, 2], [-2, 3], Math.abs)).toStrictEqual([1, 3]);
  expect(xorBy([1, -1, 2], [-2, 3], ...Array(9).fill([]), Math.abs)).toStrictEqual([1, 3]);
});

test('handles a million items, in two lists or in thousands', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  const lists = Array.from({ length: 5000 }, (_, index) => million.slice(index * 200, (index + 1) * 200));
  expect(xorBy(million, million.slice(1), Math.abs)).toStrictEqual([0]);
  expect(xorBy(...lists, Math.abs).length).toBe(1e6);
});
