import { expect, test } from 'vitest';
import { multiply } from './multiply.js';

test('multiplies, converting other values', () => {
  expect([multiply(-2, 0), multiply('5', '2'), multiply([3], true)]).toEqual([-0, 10, 3]);
});

test('returns the other operand when one is missing', () => {
  expect([multiply(undefined, 3), multiply(3), multiply()]).toEqual([3, 3, 1]);
});
