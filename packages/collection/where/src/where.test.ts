import { expect, test } from 'vitest';
import { where } from './where.js';

test('lists the items that have every property of the pattern', () => {
  const rows = [
    { a: 1, b: 4 },
    { a: 2, b: 5 },
    { a: 2, b: 6 },
  ];
  expect(where(rows, { a: 2 })).toEqual([
    { a: 2, b: 5 },
    { a: 2, b: 6 },
  ]);
  expect(where(rows, { a: 2, b: 4 })).toEqual([]);
});

test('matches nested objects in part', () => {
  expect(where([{ at: { x: 1, y: 2 } }, { at: { x: 2 } }, null], { at: { x: 1 } })).toEqual([
    { at: { x: 1, y: 2 } },
  ]);
});

test('takes an array as a pattern of indexes, not as a path and a value', () => {
  expect(where([['a', 1], { a: 1 }], ['a', 1])).toEqual([['a', 1]]);
});

test('lists everything for an empty or missing pattern', () => {
  expect(where([0, null], {})).toEqual([0, null]);
  expect(where([0, null], undefined)).toEqual([0, null]);
});
