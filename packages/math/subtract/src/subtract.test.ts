import { expect, test } from 'vitest';
import { subtract } from './subtract.js';

test('subtracts, converting other values', () => {
  expect([subtract(1, 3), subtract('5', '2'), subtract(null, 1), subtract(null, '1')]).toEqual([
    -2,
    3,
    -1,
    NaN,
  ]);
});

test('returns the other operand when one is missing', () => {
  expect([subtract(undefined, 3), subtract(3), subtract()]).toEqual([3, 3, 0]);
});
