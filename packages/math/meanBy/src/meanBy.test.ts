import { expect, test } from 'vitest';
import { meanBy } from './meanBy.js';

test('averages what the iteratee gives, counting items that give nothing', () => {
  expect([meanBy(['a', 'abc'], (word) => word.length), meanBy([{ a: 4 }, {}], 'a')]).toEqual([2, 2]);
});

test('gives NaN for an empty list', () => {
  expect(meanBy([], 'a')).toBe(NaN);
});
