import { expect, test } from 'vitest';
import { isObject } from './isObject.js';

test('accepts objects, functions and boxes', () => {
  expect([Object.create(null), () => 1, Object('a')].map(isObject)).toEqual([true, true, true]);
});

test('refuses every primitive', () => {
  expect([null, undefined, 1, 1n, 'a', true, Symbol('a')].filter(isObject)).toEqual([]);
});
