import { expect, test } from 'vitest';
import { interleave } from './interleave.js';

test('takes an item from each list in turn', () => {
  expect(interleave([1, 2, 3], [4, 5, 6], [7, 8, 9])).toEqual([1, 4, 7, 2, 5, 8, 3, 6, 9]);
});

test('goes on with the longer lists, and keeps undefined items', () => {
  expect(interleave([1], [], [undefined, 3, 4], { 0: 5, 1: 6, length: 2 })).toEqual([
    1,
    undefined,
    5,
    3,
    6,
    4,
  ]);
});

test('passes over what is no list', () => {
  expect(interleave(null, [1], 'ab', 7)).toEqual([1]);
  expect(interleave()).toEqual([]);
});

test('does not revisit lists that have ended', () => {
  const short = Array.from({ length: 20_000 }, () => [0]);
  expect(interleave(Array(1_000_000).fill(1), ...short)).toHaveLength(1_020_000);
});
