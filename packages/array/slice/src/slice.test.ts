import { expect, test } from 'vitest';
import { slice } from './slice.js';

test('counts negative positions from the end, and clamps', () => {
  expect(slice([1, 2, 3, 4], -3, 9)).toStrictEqual([2, 3, 4]);
  expect(slice([1, 2, 3], 2, 1)).toStrictEqual([]);
  expect(slice(null)).toStrictEqual([]);
});

test('fills holes, in short lists and long ones', () => {
  expect(slice([, 1])).toStrictEqual([undefined, 1]);
  expect(slice(Array(40))).toStrictEqual(Array(40).fill(undefined));
});

test('copies whole lists as a callback', () => {
  expect([[1], [2, 3]].map(slice)).toStrictEqual([[1], [2, 3]]);
});
