import { expect, test } from 'vitest';
import { defaults } from './defaults.js';

test('fills only what is undefined, and the first source wins', () => {
  expect(defaults({ a: null, b: undefined }, { a: 1, b: 2 }, { b: 3, c: 4 })).toEqual({
    a: null,
    b: 2,
    c: 4,
  });
});

test('counts inherited keys on both sides', () => {
  expect(Object.entries(defaults(Object.create({ a: 1 }), Object.create({ a: 2, b: 3 })))).toEqual([
    ['b', 3],
  ]);
});

test('fills names that every object inherits, once', () => {
  const text = '{"toString":1,"constructor":2,"__proto__":{"a":3}}';
  expect(JSON.stringify(defaults({}, JSON.parse(text), JSON.parse('{"__proto__":4}')))).toBe(text);
});

test('starts a new object for a missing target', () => {
  expect(defaults(undefined, null, { a: 1 })).toEqual({ a: 1 });
});
