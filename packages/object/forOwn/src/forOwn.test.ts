import { expect, test } from 'vitest';
import { forOwn } from './forOwn.js';

const object = Object.assign(Object.create({ c: 3 }), { a: 1, length: 0 });

test('visits own keys, and returns the object', () => {
  const seen = [];
  expect(forOwn(object, (_, key) => seen.push(key))).toBe(object);
  expect(seen).toEqual(['a', 'length']);
  expect(forOwn(null)).toBe(null);
});

test('stops at a false', () => {
  const seen = [];
  forOwn(object, (_, key) => !seen.push(key));
  expect(seen).toEqual(['a']);
});
