import { expect, test } from 'vitest';
import { fill } from './fill.js';

test('changes and returns the list it is given', () => {
  const list = [1, 2, 3, 4];
  expect(fill(list, 0, 1, -1)).toBe(list);
  expect(list).toStrictEqual([1, 0, 0, 4]);
});

test('passes over read-only items', () => {
  expect(fill(Object.freeze([1]), 0)).toStrictEqual([1]);
  expect(fill(Object.defineProperty([1, 2, 3], 1, { writable: false }), 0)).toStrictEqual([0, 2, 0]);
});

test('passes on an error from the list itself', () => {
  expect(() => fill(new BigInt64Array(1), 'x')).toThrow(SyntaxError);
});

test('gives an empty array for a missing list', () => {
  expect(fill(null, 0)).toStrictEqual([]);
});

test('a length that is no number sets no limit', () => {
  expect(fill({ length: 'many' } as never, 'a', 1, 2)).toStrictEqual({ 1: 'a', length: 'many' });
});
