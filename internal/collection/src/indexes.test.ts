import { expect, test } from 'vitest';
import { isCallbackCall, isIndex } from './index.js';

test('isIndex takes whole numbers below the length, and their plain text', () => {
  expect([0, -0, 2, '0', '2'].filter((value) => !isIndex(value, 3))).toEqual([]);
  expect(
    [3, '3', -1, 1.5, NaN, '01', '1e0', '', null, Symbol('0')].filter((value) => isIndex(value, 3)),
  ).toEqual([]);
  expect(isIndex(2 ** 40)).toBe(true);
});

test('isCallbackCall wants the value to be under the key', () => {
  expect(isCallbackCall(NaN, 0, [NaN])).toBe(true);
  expect(isCallbackCall(1, 'a', { a: 1 })).toBe(true);
  expect(isCallbackCall(2, 'a', { a: 1 })).toBe(false);
  expect(isCallbackCall(undefined, 1, [1])).toBe(false);
  expect(isCallbackCall(1, 0, { 0: 1 })).toBe(false);
  expect(isCallbackCall('a', 0, 'a')).toBe(false);
});
