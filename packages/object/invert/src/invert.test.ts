import { expect, test } from 'vitest';
import { invert } from './invert.js';

test('keeps the last key of each value', () => {
  expect(invert({ a: 1, b: null, c: 1n })).toEqual({ 1: 'c', null: 'b' });
  expect(invert(null)).toEqual({});
});

test('names a value that cannot print itself by its class', () => {
  expect(invert({ a: Object.create(null) })).toEqual({ '[object Object]': 'a' });
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  expect(Object.entries(invert({ a: name }))).toEqual([[name, 'a']]);
});
