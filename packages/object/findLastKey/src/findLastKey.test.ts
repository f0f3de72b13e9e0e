import { expect, test } from 'vitest';
import { findLastKey } from './findLastKey.js';

test('gives the last key that passes', () => {
  expect(findLastKey({ a: { n: 2 }, b: { n: 2 }, c: { n: 1 } }, ['n', 2])).toBe('b');
});

test('finds nothing among inherited keys, or in null', () => {
  expect(findLastKey(Object.create({ a: 1 }))).toBe(undefined);
  expect(findLastKey(null)).toBe(undefined);
});
