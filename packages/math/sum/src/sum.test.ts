import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sum } from './sum.js';

const products = [
  { name: 'laptop', price: 999 },
  { name: 'mouse', price: 25 },
  { name: 'keyboard', price: 75 },
];

test('adds up any collection', () => {
  expect([sum([4, 6]), sum([1, 2, 3, 4]), sum({ a: 4, b: 6 }), sum({ x: 1, y: 2, z: 3 })]).toEqual([
    10, 10, 10, 6,
  ]);
  expect([sum('123'), sum(new Set([1, 2])), sum(new Map([[9, 1]])), sum([1, 2].values())]).toEqual([
    6, 3, 1, 3,
  ]);
});

test('gives 0 for nothing', () => {
  expect([sum([]), sum({}), sum(null), sum(7)]).toEqual([0, 0, 0, 0]);
});

test('converts values, and counts as 0 what is not a number', () => {
  expect(sum(['1', '2', '3'])).toBe(6);
  expect(sum(['1', '2', null, NaN])).toBe(3);
  expect(sum([1, null, 3, undefined, 5])).toBe(9);
  expect(sum([1, NaN, 2])).toBe(3);
  expect(sum([true, {}, () => 1, Symbol('a'), Object.create(null), 'a'])).toBe(1);
});

test('gives NaN for opposite infinities', () => {
  expect(sum([Infinity, -Infinity])).toBe(NaN);
});

test('takes a function or any shorthand', () => {
  expect(sum(products, (product) => product.price)).toBe(1099);
  expect(sum(products, 'price')).toBe(1099);
  expect(sum(products, 'name.length')).toBe(19);
  expect(sum(products, { price: 25 })).toBe(1);
  expect(sum(products, { price: 25 }, {})).toBe(1);
  expect(sum(products, ['name', 'mouse'])).toBe(1);
  expect(sum(products, 'name', 'mouse')).toBe(1);
  expect(
    sum(
      [
        [1, 2],
        [3, 4],
      ],
      1,
    ),
  ).toBe(6);
});

test('passes the value, its key and the collection', () => {
  const stock = new Map([['pens', 3]]);
  const iteratee = vi.fn();
  sum(stock, iteratee);
  expect(iteratee.mock.calls).toEqual([[3, 'pens', stock]]);
});

test('binds the iteratee to thisArg', () => {
  function scale(value) {
    return value * this.factor;
  }
  expect(sum([1, 2, 3], scale, { factor: 2 })).toBe(12);
});

test('works as a callback', () => {
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(sum),
  ).toEqual([3, 7]);
});

test('gives an array of numbers the same total as any other collection of them', () => {
  const numbers = fc.array(fc.oneof(fc.double(), fc.integer()));
  fc.assert(
    fc.property(numbers, (list) => Object.is(sum(list), sum(list.values()))),
    { seed: 1 },
  );
});
