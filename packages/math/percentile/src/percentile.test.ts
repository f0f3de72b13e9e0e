import { expect, test } from 'vitest';
import { percentile } from './percentile.js';

test('interpolates between the values in order', () => {
  const values = Object.freeze([50, 9, 100, 20, 10]);
  expect([0, 25, 50, 62.5, 90, 100].map((p) => percentile(values, p))).toEqual([
    9,
    10,
    20,
    35,
    expect.closeTo(80, 10),
    100,
  ]);
  expect(percentile([7], 30)).toBe(7);
});

test('converts values, skips what is not a number, and is NaN for nothing', () => {
  expect(percentile({ a: '10', b: null, c: NaN, d: 20n }, 25)).toBe(12.5);
  expect(percentile([null], 50)).toBeNaN();
});

test('takes a function', () => {
  expect(
    percentile(
      new Map([
        [4, 'a'],
        [8, 'b'],
      ]),
      75,
      (_, key) => key,
    ),
  ).toBe(7);
});

test('copes with the largest numbers', () => {
  const { MAX_VALUE } = Number;
  expect(percentile([-MAX_VALUE, MAX_VALUE], 75)).toBeCloseTo(MAX_VALUE / 2, -295);
  expect([0, 10, 100].map((p) => percentile([-Infinity, 1], p))).toEqual([-Infinity, -Infinity, 1]);
});
