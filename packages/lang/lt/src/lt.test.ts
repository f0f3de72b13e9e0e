import { expect, test } from 'vitest';
import { lt } from './lt.js';

test('is false for equal values', () => {
  expect([lt(1, 2), lt(1, 1), lt(2, 1), lt('a', 'a')]).toEqual([true, false, false, false]);
});

test('compares as text only if both are strings', () => {
  expect([lt('10', '9'), lt('10', 9)]).toEqual([true, false]);
});
