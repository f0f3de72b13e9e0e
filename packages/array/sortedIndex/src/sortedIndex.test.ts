import { expect, test } from 'vitest';
import { sortedIndex } from './sortedIndex.js';

test('goes before equal items', () => {
  expect(sortedIndex(['a', 'b', 'b'], 'b')).toBe(1);
  expect(sortedIndex([1n, 3n], 2n)).toBe(1);
  expect(sortedIndex(null, 1)).toBe(0);
});

test('puts symbols, null, undefined and NaN last, in that order', () => {
  const list = [1, Symbol('a'), null, undefined, NaN];
  expect(list.map((value) => sortedIndex(list, value))).toStrictEqual([0, 1, 2, 3, 4]);
});

test('searches lists longer than 2 ** 31', () => {
  expect(sortedIndex({ length: 2 ** 32 - 1 }, NaN)).toBe(2 ** 32 - 2);
});

test('converts no item when the value goes last by its kind', () => {
  expect(sortedIndex([[[Symbol('mark')]]], undefined)).toBe(1);
});
