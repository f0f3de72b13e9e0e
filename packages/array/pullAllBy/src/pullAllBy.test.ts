import { expect, test } from 'vitest';
import { pullAllBy } from './pullAllBy.js';

test('removes by key, in place', () => {
  const list = [-1, 2, 1];
  expect(pullAllBy(list, [1], Math.abs)).toBe(list);
  expect(list).toStrictEqual([2]);
});

test('does not look at the iteratee when there is nothing to pull', () => {
  expect(pullAllBy([1], [], [Object.create(null), 1])).toEqual([1]);
});
