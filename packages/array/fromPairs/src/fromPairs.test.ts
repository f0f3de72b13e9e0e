import { expect, test } from 'vitest';
import { fromPairs } from './fromPairs.js';

test('lets the later pair win, and does not split keys', () => {
  expect(fromPairs([['a.b', 1], ['a.b', 2], ['c']])).toStrictEqual({ 'a.b': 2, c: undefined });
  expect(fromPairs(null)).toEqual({});
});

test.each([['__proto__'], [['__proto__']]])('keeps the key %j as own data', (key) => {
  expect(Object.entries(fromPairs([[key, { a: 1 }]]))).toEqual([['__proto__', { a: 1 }]]);
});
