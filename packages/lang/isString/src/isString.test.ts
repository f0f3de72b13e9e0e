import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isString } from './isString.js';

test('accepts strings, and their boxes from any realm', () => {
  expect(['', Object('a'), runInNewContext('Object("a")')].map(isString)).toEqual([true, true, true]);
});

test('refuses other values, and objects that pose as strings', () => {
  const posers = [
    { [Symbol.toStringTag]: 'String' },
    Object.create(String.prototype),
    { valueOf: () => 'a' },
  ];
  expect([...posers, 1, null, undefined, ['a'], Object.create(null)].filter(isString)).toEqual([]);
});
