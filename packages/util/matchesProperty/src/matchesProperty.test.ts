import { expect, test } from 'vitest';
import { matchesProperty } from './matchesProperty.js';

test('matches in part at a path', () => {
  const passes = matchesProperty('a[0]', { b: 1 });
  expect([{ a: [{ b: 1, c: 2 }] }, { a: [{ b: 2 }] }, null].map(passes)).toEqual([true, false, false]);
});

test('matches undefined only where the path exists', () => {
  const objects = [{ a: { b: undefined } }, { a: {} }, {}];
  expect(objects.map(matchesProperty(['a', 'b'], undefined))).toEqual([true, false, false]);
});

test('ignores later changes to the expected value', () => {
  const expected = [1];
  const passes = matchesProperty('a', expected);
  expected.push(2);
  expect(passes({ a: [1] })).toBe(true);
});
