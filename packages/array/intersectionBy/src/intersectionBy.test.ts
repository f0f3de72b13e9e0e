import { expect, test } from 'vitest';
import { intersectionBy } from './intersectionBy.js';

test('gives the first item for each shared key', () => {
  expect(intersectionBy([-1, 1, 2, -3], [3, 1], Math.abs)).toStrictEqual([-1, -3]);
  expect(intersectionBy([-1, 1], Math.abs)).toStrictEqual([-1]);
});

test('works without an iteratee', () => {
  expect(intersectionBy([1, 2], [2])).toStrictEqual([2]);
});
