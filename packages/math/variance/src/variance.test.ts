import { expect, test } from 'vitest';
import { variance } from './variance.js';

test('is that of the population, or of a sample', () => {
  expect([variance([1, 2, 3, 6]), variance([1, 2, 6], { sample: true })]).toEqual([3.5, 7]);
});

test('is accurate when the mean is large', () => {
  expect(variance([1, 2, 3, 6].map((n) => 2 ** 52 + n))).toBe(3.5);
  expect([variance([0.1, 0.1, 0.1]), variance([1e308, 1e308])]).toEqual([0, 0]);
});

test('is NaN for nothing, and for a sample of one', () => {
  expect([
    variance([]),
    variance([], { sample: true }),
    variance([5], { sample: true }),
    variance([5]),
  ]).toEqual([NaN, NaN, NaN, 0]);
});

test('reads any collection, skips what is not a number, and works as the callback of map', () => {
  expect([{ a: '1', b: null, c: 5n }, new Set([1, 5]), [1, 5].values()].map(variance)).toEqual([4, 4, 4]);
  expect(variance(['a', 'abc'], { by: (text) => text.length })).toBe(1);
});
