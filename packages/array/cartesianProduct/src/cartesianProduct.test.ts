import { expect, test } from 'vitest';
import { cartesianProduct } from './cartesianProduct.js';

test('changes the last position fastest', () => {
  const rows = cartesianProduct([1, 2], ['-'], new Set('abc'));
  expect(rows.map((row) => row.join(''))).toEqual(['1-a', '1-b', '1-c', '2-a', '2-b', '2-c']);
});

test('gives one empty row for no lists, and none for an empty list', () => {
  expect(cartesianProduct()).toEqual([[]]);
  expect(cartesianProduct(...Array(2000).fill([1, 2]), [])).toEqual([]);
});

test('does not flatten items', () => {
  expect(cartesianProduct([[1]], [[2]])).toEqual([[[1], [2]]]);
});

test('refuses a result of more than ten million items', () => {
  expect(() => cartesianProduct(Array(2500), Array(2001))).toThrow(
    new RangeError('Expected the result for lists to be at most 10000000 items, but got 10005000'),
  );
});
