import { expect, test } from 'vitest';
import { mapKeys } from './mapKeys.js';

test('keeps the last value of each new key', () => {
  expect(mapKeys({ ab: 1, ac: 2, b: 3 }, (_, key) => key[0])).toEqual({ a: 2, b: 3 });
  expect(mapKeys(null)).toEqual({});
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  expect(Object.entries(mapKeys({ a: { n: 1 } }, () => name))).toEqual([[name, { n: 1 }]]);
  expect(Object.entries(mapKeys({ a: { n: 1 } }, () => [name]))).toEqual([[name, { n: 1 }]]);
});
