import { expect, test } from 'vitest';
import { matches } from './matches.js';

test.each([
  [{ a: 1 }, [true, false, false]],
  [{ a: 1, b: { c: [2] } }, [true, false, false]],
  [{ b: undefined }, [false, true, false]],
  [{}, [true, true, true]],
])('tests for %o', (pattern, expected) => {
  expect([{ a: 1, b: { c: [1, 2] } }, { b: undefined }, null].map(matches(pattern))).toEqual(expected);
});

test('ignores later changes to the pattern', () => {
  const pattern = { a: { b: 1 } };
  const passes = matches(pattern);
  pattern.a.b = 2;
  expect(passes({ a: { b: 1 } })).toBe(true);
});

test('ignores symbol keys at every level', () => {
  const id = Symbol('id');
  expect(matches({ [id]: 1, a: { [id]: 1 } })({ a: {} })).toBe(true);
});
