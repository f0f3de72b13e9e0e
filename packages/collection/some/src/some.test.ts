import { expect, test, vi } from 'vitest';
import { some } from './some.js';

test.each([[[0, 'yes', 0]], [{ a: 0, b: 'yes', c: 0 }]])(
  'gives true at the first pass in %j',
  (collection) => {
    const passes = vi.fn((value) => value);
    expect(some(collection, passes)).toBe(true);
    expect(passes).toHaveBeenCalledTimes(2);
  },
);

test('works as the callback of map, and is false for an empty collection', () => {
  expect([[0, 1], [0], [], null].map(some)).toEqual([true, false, false, false]);
});
