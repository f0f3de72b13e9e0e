import { expect, test } from 'vitest';
import { lastIndexOf } from './lastIndexOf.js';

test('searches back from a position', () => {
  expect(lastIndexOf([1, 2, 1], 1, -2)).toBe(0);
  expect(lastIndexOf([1, 2, 1], 1, -9)).toBe(0);
  expect(lastIndexOf([NaN, NaN, 1], NaN)).toBe(1);
  expect(lastIndexOf([1], 2)).toBe(-1);
  expect(lastIndexOf(null, 1)).toBe(-1);
});

test('finds undefined one past the end, unless given a position', () => {
  expect(lastIndexOf([1, 2], undefined)).toBe(2);
  expect(lastIndexOf([1, 2], undefined, 9)).toBe(-1);
});

test('finds no NaN where the length is no number', () => {
  expect(lastIndexOf({ length: 'many' } as never, NaN, -1)).toBe(-1);
});
