import { expect, test } from 'vitest';
import { expectFair } from '../../../../tests/support/fairness.js';
import { shuffle } from './shuffle.js';

test('gives each order equally often', () => {
  expectFair(() => shuffle(['a', 'b', 'c']).join(''), ['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
});

test('works on a copy', () => {
  expect(shuffle(Object.freeze([1, 2, 3, 4])).sort()).toEqual([1, 2, 3, 4]);
  expect(shuffle(null)).toEqual([]);
});
