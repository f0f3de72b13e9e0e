import { expect, test } from 'vitest';
import { repeat } from './repeat.js';

test.each([
  [2, 'abab'],
  [2.9, 'abab'],
  ['2', 'abab'],
  [2n, 'abab'],
  [undefined, 'ab'],
  [0, ''],
  [-1, ''],
  [Infinity, ''],
])('with a count of %s gives %j', (count, expected) => {
  expect(repeat('ab', count)).toBe(expected);
});

test('does not take an index for a count', () => {
  expect(['a', 'b', 'c'].map(repeat)).toEqual(['a', 'b', 'c']);
});
