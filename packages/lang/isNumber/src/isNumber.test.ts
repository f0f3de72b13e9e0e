import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isNumber } from './isNumber.js';

test('accepts every number, and boxes from any realm', () => {
  expect([NaN, -Infinity, Object(1), runInNewContext('Object(1)')].map(isNumber)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test('refuses bigints, numeric text and objects that pose as numbers', () => {
  const posers = [{ [Symbol.toStringTag]: 'Number' }, Object.create(Number.prototype), new Date(0)];
  expect([...posers, 1n, '1', null, undefined].filter(isNumber)).toEqual([]);
});
