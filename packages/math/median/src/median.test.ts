import { expect, test } from 'vitest';
import { median } from './median.js';

test('finds the middle value in numeric order, and leaves the input as it was', () => {
  expect(median(Object.freeze([100, 9, 10]))).toBe(10);
  expect(median([4, 1, 3, 2])).toBe(2.5);
});

test('converts values, and skips what is not a number', () => {
  expect(median({ a: '10', b: null, c: NaN, d: 'x', e: 20 })).toBe(15);
  expect(median([1n, 2n])).toBe(1.5);
});

test('is NaN for nothing, and works as the callback of map', () => {
  expect([[], null, [null], [1, 9, 2]].map(median)).toEqual([NaN, NaN, NaN, 2]);
});

test('takes an iteratee', () => {
  expect(median(['a', 'abc', 'abcdef'], 'length')).toBe(3);
  expect(median([7, 7], (_, index) => index)).toBe(0.5);
});

test.each([Number.MAX_VALUE, Number.MIN_VALUE, Infinity])('of %s twice is that number', (extreme) => {
  expect(median([extreme, extreme])).toBe(extreme);
});
