import { expect, test } from 'vitest';
import { forOwnRight } from './forOwnRight.js';

const object = Object.assign(Object.create({ c: 3 }), { a: 1, length: 0 });

test('visits own keys backward, and returns the object', () => {
  const seen = [];
  expect(forOwnRight(object, (_, key) => seen.push(key))).toBe(object);
  expect(seen).toEqual(['length', 'a']);
  expect(forOwnRight(null)).toBe(null);
});

test('stops at a false', () => {
  const seen = [];
  forOwnRight(object, (_, key) => !seen.push(key));
  expect(seen).toEqual(['length']);
});
