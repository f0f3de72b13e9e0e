import { expect, test } from 'vitest';
import { intersperse } from './intersperse.js';

test('puts the separator between items and flattens nothing', () => {
  expect(intersperse([1, [2], [3], 4], 'x')).toEqual([1, 'x', [2], 'x', [3], 'x', 4]);
  expect(intersperse(Object.freeze([1, 2]), [0])).toEqual([1, [0], 2]);
});

test('adds nothing to fewer than two items', () => {
  expect([[1], [], null].map((list) => intersperse(list, 0))).toEqual([[1], [], []]);
});

test('reads array-likes and holes', () => {
  expect(intersperse('ab', '-')).toEqual(['a', '-', 'b']);
  expect(intersperse([, 1], 0)).toStrictEqual([undefined, 0, 1]);
});
