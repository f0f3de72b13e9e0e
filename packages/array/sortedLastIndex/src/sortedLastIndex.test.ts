import { expect, test } from 'vitest';
import { sortedLastIndex } from './sortedLastIndex.js';

test('goes after equal items', () => {
  expect(sortedLastIndex(['a', 'b', 'b', 'c'], 'b')).toBe(3);
  expect(sortedLastIndex([], 1)).toBe(0);
});

test('puts symbols, null, undefined and NaN last, in that order', () => {
  const list = [1, Symbol('a'), null, undefined, NaN];
  expect(list.map((value) => sortedLastIndex(list, value))).toStrictEqual([1, 2, 3, 4, 5]);
});
