import { expect, test } from 'vitest';
import { union } from './union.js';

test('merges in order of first appearance, one level deep', () => {
  expect(union([2, 2], [1, 2], [[3]])).toStrictEqual([2, 1, [3]]);
});

test('skips what is not a list, strings included', () => {
  expect(union('ab', 7, { 0: 'c', length: 1 })).toStrictEqual(['c']);
  expect(union()).toStrictEqual([]);
});
