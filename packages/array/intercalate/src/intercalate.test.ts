import { expect, test } from 'vitest';
import { intercalate } from './intercalate.js';

test('joins lists and single items with the separator', () => {
  expect(intercalate([1, [2], [3], 4], 'x')).toEqual([1, 'x', 2, 'x', 3, 'x', 4]);
});

test('flattens one level of the lists and of the separator', () => {
  expect(intercalate([[[1]], [], [2]], [0, [0]])).toEqual([[1], 0, [0], 0, [0], 2]);
});

test('takes a missing list and a very long one', () => {
  expect(intercalate(null, 0)).toEqual([]);
  expect(intercalate([Array(300_000).fill(1), [2]], 0)).toHaveLength(300_002);
});
