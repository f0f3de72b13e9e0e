import { expect, test } from 'vitest';
import { lte } from './lte.js';

test.each([
  [1, 2, true],
  [0, -0, true],
  [2, 1, false],
  ['a', 'a', true],
  ['9', '10', false],
  [NaN, NaN, false],
  ['a', 1, false],
])('%o is at most %o: %o', (left, right, expected) => {
  expect(lte(left, right)).toBe(expected);
});
