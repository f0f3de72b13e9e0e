import { expect, test } from 'vitest';
import { intersectionWith } from './intersectionWith.js';

test('gives items that match in every list, without repeats', () => {
  expect(intersectionWith([11, 21, 12], [1, 2], [31, 5], (a, b) => a % 10 === b % 10)).toStrictEqual([11]);
});

test('works without a comparator or a list', () => {
  expect(intersectionWith([1, 2], [2])).toStrictEqual([2]);
  expect(intersectionWith(null, [2], Object.is)).toStrictEqual([]);
});
