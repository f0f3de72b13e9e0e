import { expect, test } from 'vitest';
import { forIn } from './forIn.js';

const object = Object.assign(Object.create({ c: 3 }), { a: 1, length: 0 });

test('visits own keys, then inherited ones, and returns the object', () => {
  const seen = [];
  expect(forIn(object, (_, key) => seen.push(key))).toBe(object);
  expect(seen).toEqual(['a', 'length', 'c']);
  expect(forIn(null)).toBe(null);
});

test('stops at a false', () => {
  const seen = [];
  forIn(object, (_, key) => !seen.push(key));
  expect(seen).toEqual(['a']);
});
