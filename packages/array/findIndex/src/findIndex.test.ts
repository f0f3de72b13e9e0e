import { expect, test } from 'vitest';
import { findIndex } from './findIndex.js';

test('takes a function or a shorthand', () => {
  expect(findIndex([4, 5, 6], (n, index) => n + index === 6)).toBe(1);
  expect(findIndex([{ n: 1 }, { n: 2 }], ['n', 2])).toBe(1);
});

test('searches from a position, and gives -1 for no match', () => {
  expect(findIndex([1, 0, 1], null, -2)).toBe(2);
  expect(findIndex([0, 0])).toBe(-1);
  expect(findIndex(null)).toBe(-1);
});
