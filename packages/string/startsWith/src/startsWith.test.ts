import { expect, test } from 'vitest';
import { startsWith } from './startsWith.js';

test('looks at the start, or at a position', () => {
  expect(startsWith('test123', 'test')).toBe(true);
  expect(startsWith('test123', '123')).toBe(false);
  expect(startsWith('test123', '123', 4)).toBe(true);
});

test('keeps the position within the text', () => {
  expect(startsWith('abc', 'a', -2)).toBe(true);
  expect(startsWith('abc', '', Infinity)).toBe(true);
});

test('does not take a missing prefix as empty', () => {
  expect(startsWith('abc')).toBe(false);
  expect(startsWith('nullable', null)).toBe(true);
});
