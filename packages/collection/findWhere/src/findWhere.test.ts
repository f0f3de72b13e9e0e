import { expect, test } from 'vitest';
import { findWhere } from './findWhere.js';

test('finds the first item that has every property of the pattern', () => {
  const rows = [
    { a: 1, b: 4 },
    { a: 2, b: 5 },
    { a: 3, b: 6 },
    { a: 3, b: 7 },
  ];
  expect(findWhere(rows, { a: 3 })).toBe(rows[2]);
});

test('gives undefined when nothing matches', () => {
  expect(findWhere([{ a: 1 }], { a: '1' })).toBeUndefined();
  expect(findWhere(null, { a: 1 })).toBeUndefined();
});
