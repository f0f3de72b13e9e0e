import { expect, test } from 'vitest';
import { findKey } from './findKey.js';

test('gives the first key that passes, as a string', () => {
  expect(findKey({ a: { n: 1 }, b: { n: 2 }, c: { n: 2 } }, { n: 2 })).toBe('b');
  expect(findKey([0, 5])).toBe('1');
});

test('finds nothing among inherited keys, or in null', () => {
  expect(findKey(Object.create({ a: 1 }))).toBe(undefined);
  expect(findKey(null)).toBe(undefined);
});
