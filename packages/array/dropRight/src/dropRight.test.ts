import { expect, test } from 'vitest';
import { dropRight } from './dropRight.js';

test('clamps the count', () => {
  expect(dropRight([1, 2, 3], 2)).toStrictEqual([1]);
  expect(dropRight([1, 2], 9)).toStrictEqual([]);
  expect(dropRight([1, 2], 0)).toStrictEqual([1, 2]);
  expect(dropRight(null)).toStrictEqual([]);
});

test('drops one by default, and as a callback', () => {
  expect(dropRight([1, 2])).toStrictEqual([1]);
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(dropRight),
  ).toStrictEqual([[1], [3]]);
});
