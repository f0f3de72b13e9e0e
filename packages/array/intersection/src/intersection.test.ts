import { expect, test } from 'vitest';
import { intersection } from './intersection.js';

test('gives distinct items in the order of the first list', () => {
  expect(intersection([3, 1, 3, 2], [1, 2, 3], [3, 1])).toStrictEqual([3, 1]);
  expect(intersection([NaN, -0], [0, NaN])).toStrictEqual([NaN, 0]);
  expect(intersection([1, 1])).toStrictEqual([1]);
});

test('takes what is not a list as empty', () => {
  expect(intersection([1], null)).toStrictEqual([]);
  expect(intersection()).toStrictEqual([]);
});
