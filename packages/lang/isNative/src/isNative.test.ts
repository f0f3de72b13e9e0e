import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isNative } from './isNative.js';

test('accepts built-in functions, getters and bound functions', () => {
  const size = Object.getOwnPropertyDescriptor(Map.prototype, 'size').get;
  const natives = [
    Math.max,
    size,
    RegExp.prototype[Symbol.match],
    (() => 1).bind(null),
    runInNewContext('Map'),
  ];
  expect(natives.filter(isNative)).toEqual(natives);
});

test('refuses written functions, however they describe themselves', () => {
  const source = 'function max() { [native code] }';
  const posers = [
    Object.assign(() => 1, { toString: () => source }),
    () => 'function max() { [native code] }',
    source,
    null,
  ];
  expect(posers.filter(isNative)).toEqual([]);
});
