import { expect, test } from 'vitest';
import { differenceWith } from './differenceWith.js';

test('passes the item first', () => {
  expect(differenceWith([1, 5, 9], [4], (item, other) => item > other)).toStrictEqual([1]);
});

test('works without a comparator or a list', () => {
  expect(differenceWith([1, 2], [2])).toStrictEqual([1]);
  expect(differenceWith(null, [2], Object.is)).toStrictEqual([]);
});
