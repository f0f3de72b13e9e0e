import { expect, test } from 'vitest';
import { reductions } from './reductions.js';

test('lists every step, starting from the first value', () => {
  expect(reductions([1, 2, 3, 4], (total, x) => total * x)).toEqual([2, 6, 24]);
});

test('starts from an initial value, even an undefined one', () => {
  expect(reductions([1n, 2n], (total, x) => total + x, 10n)).toEqual([11n, 13n]);
  expect(reductions([1], (...args) => args, undefined)).toEqual([[undefined, 1, 0, [1]]]);
});

test('goes on after a step gives false', () => {
  expect(reductions({ a: false, b: true }, (seen, value) => seen || value, false)).toEqual([false, true]);
});

test('is empty when there is no step', () => {
  expect(reductions([5], Math.max)).toEqual([]);
  expect(reductions(null, Math.max, 0)).toEqual([]);
});
