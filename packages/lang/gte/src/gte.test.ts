import { expect, test } from 'vitest';
import { gte } from './gte.js';

test('is true for equal values', () => {
  expect([gte(2, 1), gte(null, 0), gte(1, 2), gte('a', 'a'), gte('10', '9')]).toEqual([
    true,
    true,
    false,
    true,
    false,
  ]);
});

test('is false where a value is not a number', () => {
  expect([gte(NaN, NaN), gte(undefined, undefined)]).toEqual([false, false]);
});
