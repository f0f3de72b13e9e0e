import { expect, test } from 'vitest';
import { power } from './power.js';

const total = (numbers) => numbers.reduce((sum, n) => sum + n);

test('raises a number', () => {
  expect([power(14, 2), power(77, 2), power(2, -1), power('3', '2')]).toEqual([196, 5929, 0.5, 9]);
});

test('raises each number of a list, in a copy', () => {
  expect(power(Object.freeze([1, 2, 3]), 2)).toEqual([1, 4, 9]);
  const lists = [
    [1, 2, 3],
    [4, 5, 6],
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ];
  expect(lists.map((list) => total(power(list, 2)))).toEqual([14, 77, 30, 174]);
  expect(power({ a: 2, b: 'x' }, 3)).toEqual([8, NaN]);
});

test('gives a bigint for two bigints, and a number for a mixed pair', () => {
  expect(power([2n, 2], 64n)).toEqual([18446744073709551616n, 2 ** 64]);
  expect(power(4n, 0.5)).toBe(2);
  expect(() => power(2n, -1n)).toThrow(new RangeError('Cannot raise a bigint to the negative power -1n'));
});
