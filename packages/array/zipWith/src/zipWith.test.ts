import { expect, test } from 'vitest';
import { zipWith } from './zipWith.js';

test('passes one item from each list, and nothing more', () => {
  expect(zipWith([1, 2], [3], [4, 5], (...items) => items.join('|'))).toStrictEqual(['1|3|4', '2||5']);
});

test('is zip without a function', () => {
  expect(zipWith([1], [2])).toStrictEqual([[1, 2]]);
});
