import { expect, test } from 'vitest';
import { sortedIndexOf } from './sortedIndexOf.js';

test('finds the first of equal items', () => {
  expect(sortedIndexOf([1, 2, 2], 2)).toBe(1);
  expect(sortedIndexOf([1, NaN, NaN], NaN)).toBe(1);
});

test('gives -1 for what is not there', () => {
  expect(sortedIndexOf([1, 2], '2')).toBe(-1);
  expect(sortedIndexOf([1, 2], undefined)).toBe(-1);
  expect(sortedIndexOf(null, 1)).toBe(-1);
});
