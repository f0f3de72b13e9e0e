import { expect, test } from 'vitest';
import { lte } from './lte.js';

test('is true for equal values', () => {
  expect([lte(1, 2), lte(0, -0), lte(2, 1), lte('a', 'a'), lte('9', '10')]).toEqual([
    true,
    true,
    false,
    true,
    false,
  ]);
});

test('is false where a value is not a number', () => {
  expect([lte(NaN, NaN), lte('a', 1)]).toEqual([false, false]);
});
