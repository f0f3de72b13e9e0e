import { expect, test } from 'vitest';
import { pullAllBy } from './pullAllBy.js';

test('removes by key, in place', () => {
  const list = [-1, 2, 1];
  expect(pullAllBy(list, [1], Math.abs)).toBe(list);
  expect(list).toStrictEqual([2]);
});

test('handles a million items', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  expect(pullAllBy([...million], million.slice(1), Math.abs)).toStrictEqual([0]);
});
