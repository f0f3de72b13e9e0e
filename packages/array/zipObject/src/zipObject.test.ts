import { expect, test } from 'vitest';
import { zipObject } from './zipObject.js';

test('gives every key a value, and drops spare values', () => {
  expect(zipObject(['a.b', 'c'], [1])).toStrictEqual({ 'a.b': 1, c: undefined });
  expect(zipObject(['a'], [1, 2])).toEqual({ a: 1 });
  expect(zipObject(['a'])).toStrictEqual({ a: undefined });
  expect(zipObject()).toEqual({});
});

test('keeps __proto__ as own data', () => {
  expect(Object.entries(zipObject(['__proto__'], [{ a: 1 }]))).toEqual([['__proto__', { a: 1 }]]);
});
