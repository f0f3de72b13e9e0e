import { expect, test } from 'vitest';
import { sortBy } from './sortBy.js';

const ids = (rows) => rows.map((row) => row.id).join('');
const rows = [
  { id: 'a', size: 2, box: { row: 2 } },
  { id: 'b', size: 1, box: { row: 3 } },
  { id: 'c', size: 2, box: { row: 1 } },
];

test('keeps ties in order, and leaves its input alone', () => {
  expect(ids(sortBy(rows, 'size'))).toBe('bac');
  expect(ids(rows)).toBe('abc');
});

test('takes keys one by one or in an array, in which an array is a path', () => {
  expect(ids(sortBy(rows, 'size', 'box.row'))).toBe('bca');
  expect(ids(sortBy(rows, ['size', ['box', 'row']]))).toBe('bca');
});

test('puts symbols, null, undefined and NaN last', () => {
  const mark = Symbol('mark');
  expect(sortBy([NaN, undefined, null, mark, 10, 9n])).toEqual([9n, 10, mark, null, undefined, NaN]);
});

test('sorts the values of an object, and nothing for null', () => {
  expect(sortBy({ x: 2, y: 1 })).toEqual([1, 2]);
  expect(sortBy(null)).toEqual([]);
});

test('works as the callback of map and of reduce', () => {
  expect(
    [
      [2, 1],
      [4, 3],
    ].map(sortBy),
  ).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(['0', '1'].reduce(sortBy, ['ba', 'aa', 'ab'])).toEqual(['aa', 'ba', 'ab']);
});
