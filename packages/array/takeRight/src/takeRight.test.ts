import { expect, test } from 'vitest';
import { takeRight } from './takeRight.js';

test('clamps the count', () => {
  expect(takeRight([1, 2, 3], 2n)).toStrictEqual([2, 3]);
  expect(takeRight([1, 2], 9)).toStrictEqual([1, 2]);
  expect(takeRight([1, 2], 0)).toStrictEqual([]);
  expect(takeRight(null)).toStrictEqual([]);
});

test('takes one by default, and as a callback', () => {
  expect(takeRight([1, 2])).toStrictEqual([2]);
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(takeRight),
  ).toStrictEqual([[2], [4]]);
});
