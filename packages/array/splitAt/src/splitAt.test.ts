import { expect, test } from 'vitest';
import { splitAt } from './splitAt.js';

test.each([
  [2, [1, 2], [3, 4]],
  [0, [], [1, 2, 3, 4]],
  [-1, [1, 2, 3], [4]],
  [9, [1, 2, 3, 4], []],
  [-9, [], [1, 2, 3, 4]],
  [1.9, [1], [2, 3, 4]],
  [3n, [1, 2, 3], [4]],
  [NaN, [], [1, 2, 3, 4]],
])('splits four items at %s', (index, before, rest) => {
  expect(splitAt(Object.freeze([1, 2, 3, 4]), index)).toEqual([before, rest]);
});

test('gives two empty arrays for a missing list', () => {
  expect(splitAt(null, 1)).toEqual([[], []]);
});
