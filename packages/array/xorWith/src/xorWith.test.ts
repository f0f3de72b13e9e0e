import { expect, test } from 'vitest';
import { xorWith } from './xorWith.js';

test('gives what matches in no other list, without repeats', () => {
  expect(xorWith([11, 21, 12], [2, 3], (a, b) => a % 10 === b % 10)).toStrictEqual([11, 3]);
});

test('is xor without a comparator, and for a lone list', () => {
  expect(xorWith([1, 2], [2])).toStrictEqual([1]);
  expect(xorWith([1, 2, 1], () => true)).toStrictEqual([1, 2]);
});
