import { expect, test } from 'vitest';
import { sortedIndexBy } from './sortedIndexBy.js';

test('goes before items with an equal key', () => {
  expect(sortedIndexBy([{ at: 1 }, { at: 2 }, { at: 2 }], { at: 2 }, 'at')).toBe(1);
  expect(sortedIndexBy([9, 5, 1], 3, (n) => -n)).toBe(2);
});

test('does not call the iteratee for an empty list', () => {
  expect(sortedIndexBy([], null, (item) => item.at)).toBe(0);
});
