import { expect, test } from 'vitest';
import { rejectKeys } from './rejectKeys.js';

test('keeps the properties whose keys fail', () => {
  const blocked = ['password', 'token'];
  expect(rejectKeys(Object.freeze({ id: 1, token: 't' }), (key) => blocked.includes(key))).toEqual({ id: 1 });
});

test('takes a shorthand and a missing object', () => {
  expect(rejectKeys({ id: 1, name: 2 }, ['length', 2])).toEqual({ name: 2 });
  expect(rejectKeys(undefined, Boolean)).toEqual({});
});

test('copies risky names as own keys', () => {
  const text = '{"__proto__":{"x":1},"constructor":2}';
  expect(JSON.stringify(rejectKeys(JSON.parse(text), () => false))).toBe(text);
});
