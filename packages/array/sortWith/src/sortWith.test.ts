import { expect, test } from 'vitest';
import { sortWith } from './sortWith.js';

test('sorts in natural order with no comparator', () => {
  expect(sortWith([2, 1, 4, 3])).toEqual([1, 2, 3, 4]);
  expect(sortWith([1, 4, 2, 3], undefined)).toEqual([1, 2, 3, 4]);
  expect(sortWith([10, null, 9n])).toEqual([9n, 10, null]);
});

test('sorts a copy by a comparator', () => {
  expect(sortWith(Object.freeze([2, 1, 4, 3]), (a, b) => b - a)).toEqual([4, 3, 2, 1]);
  const [two, three, zero] = [
    { a: 2, b: 1 },
    { a: 3, b: 2 },
    { a: 0, b: 3 },
  ];
  expect(sortWith([two, three, zero], (left, right) => left.a - right.a)).toEqual([zero, two, three]);
});

test('settles ties by the next comparator, and then by the first order', () => {
  const byLength = (a, b) => a.length - b.length;
  const byInitial = (a, b) => a.charCodeAt(0) - b.charCodeAt(0);
  const words = ['by', 'at', 'z', 'an'];
  expect(sortWith(words, byLength, byInitial)).toEqual(['z', 'at', 'an', 'by']);
  expect(sortWith(words, [() => NaN, byLength])).toEqual(['z', 'by', 'at', 'an']);
});

test('takes a bigint from a comparator, and puts undefined last', () => {
  expect(sortWith([3n, undefined, 1n], (a, b) => a - b)).toEqual([1n, 3n, undefined]);
});

test('works as the callback of map', () => {
  expect([[2, 1], null].map(sortWith)).toEqual([[1, 2], []]);
});

test('refuses a comparator that is no function, even with nothing to compare', () => {
  expect(() => sortWith([], 'name')).toThrow('Expected a function');
});
