import { expect, test } from 'vitest';
import { flattenDeep } from './flattenDeep.js';

test('takes out every level', () => {
  expect(flattenDeep([[[1], 2], [[[]]], 3])).toStrictEqual([1, 2, 3]);
  expect(flattenDeep(null)).toStrictEqual([]);
});

test('handles 100,000 levels', () => {
  const deep = Array(100_000)
    .fill(0)
    .reduce((inner) => [inner], [1]);
  expect(flattenDeep(deep)).toStrictEqual([1]);
});

test('accepts an array that appears twice', () => {
  const shared = [[1]];
  expect(flattenDeep([shared, [shared]])).toStrictEqual([1, 1]);
});

test('refuses an array that holds itself', () => {
  const loop: unknown[] = [1];
  loop.push([[loop]]);
  expect(() => flattenDeep([[loop]])).toThrow(/circular/);
});
