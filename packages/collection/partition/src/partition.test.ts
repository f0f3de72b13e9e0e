import { expect, test } from 'vitest';
import { partition } from './partition.js';

test('splits by truth if there is no test', () => {
  expect(partition({ a: 0, b: 'x', c: null })).toEqual([['x'], [0, null]]);
});

test('takes a path and a value', () => {
  expect(partition(['ox', 'elk'], ['length', 3])).toEqual([['elk'], ['ox']]);
});

test('gives two empty arrays for null', () => {
  expect(partition(null)).toEqual([[], []]);
});
