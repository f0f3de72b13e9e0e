import { expect, test } from 'vitest';
import { rangeRight } from './rangeRight.js';

test('steps from the start, then reverses', () => {
  expect([rangeRight(0, 5, 2), rangeRight(-2), rangeRight(0)]).toEqual([[4, 2, 0], [-1, 0], []]);
});

test('works as a callback', () => {
  expect([1, 2].map(rangeRight)).toEqual([[0], [1, 0]]);
});
