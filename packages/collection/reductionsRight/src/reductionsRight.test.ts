import { expect, test } from 'vitest';
import { reductionsRight } from './reductionsRight.js';

test('lists every step, starting from the last value', () => {
  expect(reductionsRight([1, 2, 3, 4], (total, x) => total ** x)).toEqual([64, 4096, 4096]);
});

test('starts from an initial value, and passes the keys', () => {
  expect(reductionsRight({ a: 1, b: 2 }, (text, n, key) => text + key + n, '>')).toEqual(['>b2', '>b2a1']);
});

test('is empty when there is no step', () => {
  expect(reductionsRight([5], Math.max)).toEqual([]);
  expect(reductionsRight(undefined, Math.max, 0)).toEqual([]);
});
