import { expect, test, vi } from 'vitest';
import { every } from './every.js';

test.each([[[1, 0, 1]], [{ a: 1, b: 0, c: 1 }]])('gives false at the first failure in %j', (collection) => {
  const passes = vi.fn((value) => value);
  expect(every(collection, passes)).toBe(false);
  expect(passes).toHaveBeenCalledTimes(2);
});

test('works as the callback of map, and is true for an empty collection', () => {
  expect([[1, 2], [1, , 2], [], null].map(every)).toEqual([true, false, true, true]);
});
