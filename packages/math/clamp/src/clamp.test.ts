import { expect, test } from 'vitest';
import { clamp } from './clamp.js';

test('moves a number to the nearer limit', () => {
  expect([clamp(-1, 0, 5), clamp(3, 0, 5), clamp(9, 0, 5), clamp('9', '0', '5')]).toEqual([0, 3, 5, 5]);
});

test('takes one limit as the upper one', () => {
  expect([clamp(9, 5), clamp(-9, 5), clamp(9, undefined, 5), clamp(9)]).toEqual([5, -9, 5, 9]);
});

test('lets the lower limit win', () => {
  expect(clamp(5, 8, 2)).toBe(8);
});

test('keeps NaN and -0, and takes a NaN limit for 0', () => {
  expect([clamp(NaN, 1, 2), clamp(-0, 0, 1), clamp(5, NaN, NaN)]).toEqual([NaN, -0, 0]);
});
