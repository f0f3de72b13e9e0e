import { expect, test } from 'vitest';
import { isInteger } from './isInteger.js';

test('accepts whole numbers of any size', () => {
  expect([-0, 7, 1e300].map(isInteger)).toEqual([true, true, true]);
});

test('refuses fractions, infinities and other types', () => {
  expect([0.5, NaN, Infinity, '1', 1n, Object(1), null].filter(isInteger)).toEqual([]);
});
