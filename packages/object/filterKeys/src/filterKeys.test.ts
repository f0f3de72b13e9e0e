import { expect, test } from 'vitest';
import { filterKeys } from './filterKeys.js';

test('keeps the properties whose keys pass', () => {
  const data = Object.freeze({ 'soundcloud-id': 1, 'soundcloud-url': 'u', email: 'e' });
  expect(filterKeys(data, (key) => key.startsWith('soundcloud-'))).toEqual({
    'soundcloud-id': 1,
    'soundcloud-url': 'u',
  });
});

test('tests own string keys, and passes nothing else', () => {
  const calls: unknown[] = [];
  const data = Object.assign(Object.create({ inherited: 1 }), { own: 2, [Symbol('mark')]: 3 });
  expect(filterKeys(data, (...args) => calls.push(args))).toStrictEqual({ own: 2 });
  expect(calls).toEqual([['own']]);
});

test('takes a shorthand and a missing object', () => {
  expect(filterKeys({ id: 1, name: 2 }, ['length', 2])).toEqual({ id: 1 });
  expect(filterKeys(null, Boolean)).toEqual({});
});

test('copies risky names as own keys', () => {
  const text = '{"__proto__":{"x":1},"constructor":2,"length":0}';
  expect(JSON.stringify(filterKeys(JSON.parse(text)))).toBe(text);
});
