import { expect, test } from 'vitest';
import { range } from './range.js';

test('counts toward the end, up or down', () => {
  expect([range(2), range(-2), range(3, 1), range(0), range()]).toEqual([[0, 1], [0, -1], [3, 2], [], []]);
});

test('takes any step', () => {
  expect([range(0, 1, 0.25), range(0, 5, 2), range(0, 5, -1), range(1, 3, 0)]).toEqual([
    [0, 0.25, 0.5, 0.75],
    [0, 2, 4],
    [],
    [1, 1],
  ]);
});

test('converts its arguments, and keeps -0', () => {
  expect([range('1', '3'), range(-0, 1), range(NaN, 1)]).toEqual([[1, 2], [-0], [0]]);
});

test('works as a callback', () => {
  expect([1, 2].map(range)).toEqual([[0], [0, 1]]);
});

test('refuses a range that no array could hold', () => {
  expect(() => range(Infinity)).toThrow(RangeError);
  expect(() => range(2n ** 64n)).toThrow(RangeError);
});
