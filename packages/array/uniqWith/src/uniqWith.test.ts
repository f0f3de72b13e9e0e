import { expect, test } from 'vitest';
import { uniqWith } from './uniqWith.js';

test('compares each item with those kept', () => {
  expect(uniqWith([2, 4, 3, 9, 5], (item, kept) => item % kept === 0)).toStrictEqual([2, 3, 5]);
  expect(uniqWith([-0], () => false)).toStrictEqual([-0]);
});

test('is uniq without a comparator', () => {
  expect(uniqWith([1, 1, 2])).toStrictEqual([1, 2]);
  expect(uniqWith(null)).toStrictEqual([]);
});
