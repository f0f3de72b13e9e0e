import { expect, test } from 'vitest';
import { findLastIndex } from './findLastIndex.js';

test('takes a function or a shorthand', () => {
  expect(findLastIndex([4, 5, 6], (n) => n < 6)).toBe(1);
  expect(findLastIndex([{ n: 1 }, { n: 1 }, {}], { n: 1 })).toBe(1);
});

test('searches back from a position, and gives -1 for no match', () => {
  expect(findLastIndex([1, 0, 1], null, -2)).toBe(0);
  expect(findLastIndex([0, 0])).toBe(-1);
  expect(findLastIndex(null)).toBe(-1);
});
