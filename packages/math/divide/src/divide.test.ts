import { expect, test } from 'vitest';
import { divide } from './divide.js';

test('divides, converting other values', () => {
  expect([divide(1, -0), divide('6', '4'), divide(1, '-0')]).toEqual([-Infinity, 1.5, -Infinity]);
});

test('returns the other operand when one is missing', () => {
  expect([divide(undefined, 3), divide(3), divide()]).toEqual([3, 3, 1]);
});

test('refuses to divide a bigint by 0n', () => {
  expect(() => divide(1n, 0n)).toThrow(RangeError);
});
