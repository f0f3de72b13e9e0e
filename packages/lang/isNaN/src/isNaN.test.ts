import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isNaN } from './isNaN.js';

test('accepts NaN, and its box from any realm', () => {
  expect([NaN, Object(NaN), runInNewContext('Object(NaN)')].map(isNaN)).toEqual([true, true, true]);
});

test('refuses other numbers', () => {
  expect(
    [42, 0, -42, Infinity, -Infinity, Number.MAX_VALUE, Number.MIN_VALUE, Object(1)].filter(isNaN),
  ).toEqual([]);
});

test('converts nothing', () => {
  expect(
    [undefined, null, 'hello', 'string', '42', '123', {}, [], new Date(NaN), Symbol('a'), 1n].filter(isNaN),
  ).toEqual([]);
});
