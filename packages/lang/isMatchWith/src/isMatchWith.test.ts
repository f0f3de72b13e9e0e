import { expect, test } from 'vitest';
import { isMatchWith } from './isMatchWith.js';

test('passes the data before the pattern, at each level', () => {
  const [object, pattern] = [{ a: { b: 1, c: 3 } }, { a: { b: 2 } }];
  const calls: unknown[][] = [];
  expect(isMatchWith(object, pattern, (...args) => void calls.push(args.slice(0, 5)))).toBe(false);
  expect(calls).toEqual([
    [object.a, pattern.a, 'a', object, pattern],
    [1, 2, 'b', object.a, pattern.a],
  ]);
});

test('lets the customizer decide, but not for a missing key', () => {
  expect(isMatchWith({ a: 1 }, { a: 2 }, () => true)).toBe(true);
  expect(isMatchWith({ a: 1 }, { a: 1 }, () => false)).toBe(false);
  expect(isMatchWith({ a: 1 }, { b: 1 }, () => true)).toBe(false);
});

test('is isMatch without a customizer', () => {
  expect(isMatchWith({ a: [1, 2] }, { a: [2] })).toBe(true);
});
