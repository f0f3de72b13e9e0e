import { expect, test } from 'vitest';
import { minBy } from './minBy.js';

test('returns the first item of the lowest rank', () => {
  expect(minBy(['bb', 'c', 'a'], 'length')).toBe('c');
});

test('ranks items by themselves without an iteratee', () => {
  expect([minBy([2, 1]), minBy(null)]).toEqual([1, undefined]);
});

test('does not look at the shorthand when there is nothing to rank', () => {
  expect(minBy([], [Object.create(null), 1])).toBeUndefined();
});
