import { expect, test } from 'vitest';
import { rangeRight } from './rangeRight.js';

test('steps from the start, then reverses', () => {
  expect([rangeRight(0, 5, 2), rangeRight(-2), rangeRight(0)]).toEqual([[4, 2, 0], [-1, 0], []]);
});

test('works as a callback', () => {
  expect([1, 2].map(rangeRight)).toEqual([[0], [1, 0]]);
});

test('gives the values of range in reverse, to the last bit', () => {
  expect(rangeRight(-0, 2)).toEqual([1, -0]);
  expect(rangeRight(0, -3)).toEqual([-2, -1, 0]);
  expect(rangeRight(1, 4, 0)).toEqual([1, 1, 1]);
  expect(rangeRight(0, 0.35, 0.1)).toEqual([0.30000000000000004, 0.2, 0.1, 0]);
  expect(rangeRight(2 ** 31 - 1, 2 ** 31 + 2)).toEqual([2 ** 31 + 1, 2 ** 31, 2 ** 31 - 1]);
  expect(rangeRight(2 ** 31 - 1, -(2 ** 31), -(2 ** 31))).toEqual([-1, 2 ** 31 - 1]);
});
