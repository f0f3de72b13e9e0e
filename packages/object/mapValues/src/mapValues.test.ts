import { expect, test } from 'vitest';
import { mapValues } from './mapValues.js';

test('passes the value, its key and the object', () => {
  expect(mapValues({ a: 1 }, (...args) => args)).toEqual({ a: [1, 'a', { a: 1 }] });
});

test('makes a plain object from an array, and from null', () => {
  expect(mapValues(['ox'], 'length')).toStrictEqual({ 0: 2 });
  expect(mapValues(null)).toStrictEqual({});
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  expect(Object.entries(mapValues({ [name]: 1 }, (n) => ({ n })))).toEqual([[name, { n: 1 }]]);
});
