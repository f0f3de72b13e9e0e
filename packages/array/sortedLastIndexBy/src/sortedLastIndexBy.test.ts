import { expect, test } from 'vitest';
import { sortedLastIndexBy } from './sortedLastIndexBy.js';

test('goes after items with an equal key', () => {
  expect(sortedLastIndexBy([{ at: 1 }, { at: 2 }, { at: 2 }], { at: 2 }, 'at')).toBe(3);
  expect(sortedLastIndexBy([9, 5, 1], 5, (n) => -n)).toBe(2);
});

test('gives 0 for a missing list', () => {
  expect(sortedLastIndexBy(null, 1)).toBe(0);
});
