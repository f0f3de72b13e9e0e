import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isBoolean } from './isBoolean.js';

test('accepts booleans, and their boxes from any realm', () => {
  expect([false, Object(true), runInNewContext('Object(false)')].map(isBoolean)).toEqual([true, true, true]);
});

test('refuses other values, and objects that pose as booleans', () => {
  const posers = [{ [Symbol.toStringTag]: 'Boolean' }, Object.create(Boolean.prototype)];
  expect([...posers, 0, 'true', null, undefined].filter(isBoolean)).toEqual([]);
});
