import { expect, test } from 'vitest';
import { forInRight } from './forInRight.js';

const object = Object.assign(Object.create({ c: 3 }), { a: 1, length: 0 });

test('visits inherited keys, then own ones, backward, and returns the object', () => {
  const seen = [];
  expect(forInRight(object, (_, key) => seen.push(key))).toBe(object);
  expect(seen).toEqual(['c', 'length', 'a']);
  expect(forInRight(null)).toBe(null);
});

test('stops at a false', () => {
  const seen = [];
  forInRight(object, (_, key) => !seen.push(key));
  expect(seen).toEqual(['c']);
});
