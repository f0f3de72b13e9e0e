import { expect, test } from 'vitest';
import { property } from './property.js';

test.each([['a[0].b'], [['a', 0, 'b']]])('reads the path %j, and undefined where it is missing', (path) => {
  expect([{ a: [{ b: 3 }] }, { a: [] }, null].map(property(path))).toEqual([3, undefined, undefined]);
});

test('reads one key, inherited or of a primitive', () => {
  expect(['abc', Object.create({ length: 1 }), undefined].map(property('length'))).toEqual([3, 1, undefined]);
});

test('prefers a key that is the whole path', () => {
  expect(property('a.b')({ 'a.b': 1, a: { b: 2 } })).toBe(1);
});
