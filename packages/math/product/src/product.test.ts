import { expect, test } from 'vitest';
import { product } from './product.js';

test('multiplies the values', () => {
  expect(product([1, 2, 3])).toBe(6);
  expect(product({ a: '2', b: 0.25 })).toBe(0.5);
  expect(product('234')).toBe(24);
  expect(product([5, 0])).toBe(0);
});

test('skips what is not a number, and is 1 for nothing', () => {
  expect(product([2, null, undefined, NaN, 'x', Symbol('s'), Object.create(null), 3])).toBe(6);
  expect([[], null, [4, 5]].map(product)).toEqual([1, 1, 20]);
});

test('gives a bigint only if every number is one', () => {
  expect(product([2n ** 64n + 1n, 2n, null])).toBe(36893488147419103234n);
  expect(product([3n, 0.5])).toBe(1.5);
});

test('takes the iteratees of sum', () => {
  const rows = [
    { n: 2, ok: true },
    { n: 4, ok: true },
  ];
  function scaled(row, index) {
    return row.n * this.factor + index;
  }
  expect(product(rows, 'n')).toBe(8);
  expect(product(rows, scaled, { factor: 10 })).toBe(820);
  expect([product(rows, 'ok', true), product(rows, 'n', 2), product(rows, { ok: true }, {})]).toEqual([
    1, 0, 1,
  ]);
});
