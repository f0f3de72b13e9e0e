import { expect, test } from 'vitest';
import { none } from './none.js';

test('is true only if no value passes', () => {
  expect(none([1, 2, 3], (n) => n > 1)).toBe(false);
  expect(none([1, 2, 3, 4], (n) => n < 0)).toBe(true);
  expect(none([1, 2, 3, 4], (n) => n > 0)).toBe(false);
  expect(none({ a: { paid: false } }, { paid: true })).toBe(true);
});

test('works as the callback of map, and is true for an empty collection', () => {
  expect([[0, 1], [0], [], null].map(none)).toEqual([false, true, true, true]);
});
