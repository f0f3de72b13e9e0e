import { expect, test } from 'vitest';
import { sortedLastIndexOf } from './sortedLastIndexOf.js';

test('finds the last of equal items', () => {
  expect(sortedLastIndexOf([1, 2, 2, 3], 2)).toBe(2);
  expect(sortedLastIndexOf([1, NaN, NaN], NaN)).toBe(2);
});

test('gives -1 for what is not there', () => {
  expect(sortedLastIndexOf([1, 2], 0)).toBe(-1);
  expect(sortedLastIndexOf(null, 1)).toBe(-1);
});
