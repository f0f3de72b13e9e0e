import { expect, test } from 'vitest';
import { endsWith } from './endsWith.js';

test('looks at the end, or before a position', () => {
  expect(endsWith('abc', 'bc')).toBe(true);
  expect(endsWith('abc', 'b')).toBe(false);
  expect(endsWith('abc', 'b', 2)).toBe(true);
});

test('keeps the position within the text', () => {
  expect(endsWith('abc', 'c', 99)).toBe(true);
  expect(endsWith('abc', 'c', -1)).toBe(false);
  expect(endsWith('abc', 'c', null)).toBe(false);
});

test('does not take a missing suffix as empty', () => {
  expect(endsWith('abc')).toBe(false);
  expect(endsWith(null, '')).toBe(true);
});
