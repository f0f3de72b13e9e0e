import { expect, test } from 'vitest';
import { max } from './max.js';

test('skips what cannot be compared', () => {
  expect(max([NaN, Symbol('a'), -2, null, Symbol('b'), -1, undefined])).toBe(-1);
});

test('gives undefined for nothing', () => {
  expect([max(null), max([]), max([NaN])]).toEqual([undefined, undefined, undefined]);
});

test('keeps the first of equal items', () => {
  const dates = [new Date(1), new Date(2), new Date(2)];
  expect(max(dates)).toBe(dates[1]);
});

test('converts no item that it has nothing to compare with', () => {
  const unprintable = [[Symbol('mark')]];
  expect(max([unprintable])).toBe(unprintable);
});
