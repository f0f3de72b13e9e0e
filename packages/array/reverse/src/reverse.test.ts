import { expect, test } from 'vitest';
import { reverse } from './reverse.js';

test('changes and returns the list it is given', () => {
  const list = [1, 2, 3];
  expect(reverse(list)).toBe(list);
  expect(list).toStrictEqual([3, 2, 1]);
});

test('reverses array-likes, and returns nothing as it is', () => {
  expect(reverse({ 0: 'a', 1: 'b', length: 2 })).toStrictEqual({ 0: 'b', 1: 'a', length: 2 });
  expect(reverse(null)).toBe(null);
});
