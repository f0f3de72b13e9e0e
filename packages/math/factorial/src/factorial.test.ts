import { expect, test } from 'vitest';
import { factorial } from './factorial.js';

test('multiplies the whole numbers up to n', () => {
  expect([0, 1, 3, '4', 10].map(factorial)).toEqual([1, 1, 6, 24, 3628800]);
});

test('is exact for a bigint, and the nearest number for a number', () => {
  expect(factorial(0n)).toBe(1n);
  let exact = 1n;
  for (let n = 1; n <= 170; n++) {
    exact *= BigInt(n);
    expect([factorial(BigInt(n)), factorial(n)]).toEqual([exact, Number(exact)]);
  }
});

test('is Infinity beyond the range of numbers', () => {
  expect([171, 1e15, Infinity].map(factorial)).toEqual([Infinity, Infinity, Infinity]);
});

test('is NaN where there is no factorial', () => {
  expect([-1, 2.5, 200.5, NaN, undefined].map(factorial)).toEqual([NaN, NaN, NaN, NaN, NaN]);
});

test.each([-1n, 10n ** 12n])('refuses the bigint %s at once', (n) => {
  expect(() => factorial(n)).toThrow(RangeError);
});
