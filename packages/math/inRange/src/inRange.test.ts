import { expect, test } from 'vitest';
import { inRange } from './inRange.js';

test('includes the lesser bound only, in either order', () => {
  expect([1, 2, 3].map((value) => inRange(value, 1, 3))).toEqual([true, true, false]);
  expect([1, 2, 3].map((value) => inRange(value, 3, 1))).toEqual([true, true, false]);
});

test('takes 0 for a missing bound', () => {
  expect([inRange(0, 2), inRange(0, -2), inRange(-2, -2), inRange(0, 0)]).toEqual([true, false, true, false]);
});

test('converts its arguments, and finds NaN in no range', () => {
  expect([inRange('2', '1', '10'), inRange(NaN, -Infinity, Infinity)]).toEqual([true, false]);
});
