import { expect, test } from 'vitest';
import { take } from './take.js';

test('clamps the count', () => {
  expect(take([1, 2, 3], 2)).toStrictEqual([1, 2]);
  expect(take([1, 2], 9)).toStrictEqual([1, 2]);
  expect(take([1, 2], -1)).toStrictEqual([]);
  expect(take(null)).toStrictEqual([]);
});

test('takes one by default, and as a callback', () => {
  expect(take([1, 2])).toStrictEqual([1]);
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(take),
  ).toStrictEqual([[1], [3]]);
});

test('a length that is no number sets no limit', () => {
  expect(take({ 0: 'a', length: 'many' } as never, 1)).toStrictEqual(['a']);
});
