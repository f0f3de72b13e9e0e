import { expect, test } from 'vitest';
import { move } from './move.js';

test.each([
  [0, 2, 'bcad'],
  [3, 1, 'adbc'],
  [1, 1, 'abcd'],
  [-1, 0, 'dabc'],
  [0, -1, 'bcda'],
  [-4, -2, 'bcad'],
  [1, 99, 'acdb'],
  [2, -99, 'cabd'],
  [4, 0, 'abcd'],
  [-5, 2, 'abcd'],
  [1n, 2.7, 'acbd'],
])('moves the item at %s to %s', (from, to, expected) => {
  expect(move(Object.freeze([...'abcd']), from, to)).toEqual([...expected]);
});

test('moves an array as one item, and takes a missing list', () => {
  expect(move([[1, 2], 3], 0, 1)).toEqual([3, [1, 2]]);
  expect(move(undefined, 0, 1)).toEqual([]);
});
