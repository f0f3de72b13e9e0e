import { expect, test } from 'vitest';
import { rotate } from './rotate.js';

test.each([
  [2, [3, 4, 5, 6, 1, 2]],
  [-2, [5, 6, 1, 2, 3, 4]],
  [undefined, [2, 3, 4, 5, 6, 1]],
  [0, [1, 2, 3, 4, 5, 6]],
  [-6, [1, 2, 3, 4, 5, 6]],
  [14.5, [3, 4, 5, 6, 1, 2]],
  [6n ** 40n + 1n, [2, 3, 4, 5, 6, 1]],
])('rotates six items by %s', (count, expected) => {
  expect(rotate(Object.freeze([1, 2, 3, 4, 5, 6]), count)).toEqual(expected);
});

test('works as the callback of map, and on missing lists and array-likes', () => {
  expect([[1, 2, 3], [], 'abc', null].map(rotate)).toEqual([[2, 3, 1], [], ['b', 'c', 'a'], []]);
});
