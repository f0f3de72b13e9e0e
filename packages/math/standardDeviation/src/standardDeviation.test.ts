import { expect, test } from 'vitest';
import { standardDeviation } from './standardDeviation.js';

test('is the square root of the variance', () => {
  expect(standardDeviation([1e12 + 1, 1e12 + 7])).toBe(3);
  expect(standardDeviation([{ n: 2 }, { n: 6 }, { n: 10 }], { sample: true, by: ({ n }) => n })).toBe(4);
});

test('works as the callback of map, and is NaN for nothing', () => {
  expect([[1, 5], []].map(standardDeviation)).toEqual([2, NaN]);
});
