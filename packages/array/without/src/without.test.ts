import { expect, test } from 'vitest';
import { without } from './without.js';

test('leaves out every occurrence, and does not spread arrays', () => {
  expect(without([1, NaN, 2, 1], 1, NaN, [2])).toStrictEqual([2]);
});

test('takes what is not a list as empty', () => {
  expect(without('abc', 'a')).toStrictEqual([]);
});
