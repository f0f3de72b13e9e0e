import { expect, test } from 'vitest';
import { propertyOf } from './propertyOf.js';

test('reads paths in any spelling', () => {
  expect(['a[0]', ['a', 1], 'a.2', 'b.c'].map(propertyOf({ a: [5, 6] }))).toEqual([
    5,
    6,
    undefined,
    undefined,
  ]);
});

test('reads the object as it is at the time of the call', () => {
  const object = { a: 1 };
  const read = propertyOf(object);
  object.a = 2;
  expect(read('a')).toBe(2);
});

test('finds nothing in a missing object', () => {
  expect(propertyOf(null)('a')).toBe(undefined);
});
