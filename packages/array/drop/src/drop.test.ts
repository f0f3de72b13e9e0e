import { expect, test } from 'vitest';
import { drop } from './drop.js';

test('clamps the count', () => {
  expect(drop([1, 2, 3], 2)).toStrictEqual([3]);
  expect(drop([1, 2], 9)).toStrictEqual([]);
  expect(drop([1, 2], -1)).toStrictEqual([1, 2]);
  expect(drop(null)).toStrictEqual([]);
});

test('drops one by default, and as a callback', () => {
  expect(drop([1, 2])).toStrictEqual([2]);
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(drop),
  ).toStrictEqual([[2], [4]]);
});
