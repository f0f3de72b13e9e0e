import { expect, test } from 'vitest';
import { difference } from './difference.js';

test('keeps order and repeats', () => {
  expect(difference([3, 1, 3, 2], [2], [9])).toStrictEqual([3, 1, 3]);
  expect(difference([NaN, -0, , 1n], [NaN, undefined, 1n])).toStrictEqual([0]);
});

test('skips what is not a list', () => {
  expect(difference(['a'], 'a', null)).toStrictEqual(['a']);
  expect(difference('ab', ['a'])).toStrictEqual([]);
});
