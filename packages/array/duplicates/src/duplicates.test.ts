import { expect, test } from 'vitest';
import { duplicates } from './duplicates.js';

test('lists each repeated item once, in the order of its first repeat', () => {
  expect(duplicates([0, 1, 3, 2, 3, 1])).toEqual([3, 1]);
  expect(duplicates(Object.freeze([7, 7, 7, 7]))).toEqual([7]);
});

test('compares as a Set does', () => {
  expect(duplicates([NaN, 1n, 1, '1', NaN, 1n, {}, {}])).toEqual([NaN, 1n]);
  expect(duplicates(['__proto__', 'constructor', '__proto__'])).toEqual(['__proto__']);
  expect(duplicates([, undefined])).toEqual([undefined]);
});

test('takes a shorthand or a function of (value, index, list)', () => {
  expect(duplicates(['ox', 'elk', 'emu', 'yak'], 'length')).toEqual(['emu']);
  expect(duplicates(['a', 'b', 'c'], (_, index, list) => index % (list.length - 1))).toEqual(['c']);
});

test('works as the callback of map, and on missing lists and array-likes', () => {
  expect([[1, 2, 2], null, { 0: 5, 1: 5, length: 2 }].map(duplicates)).toEqual([[2], [], [5]]);
});
