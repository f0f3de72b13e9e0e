import { expect, test } from 'vitest';
import { padStart } from './padStart.js';

test('cuts the filler to fit', () => {
  expect(padStart('x', 5, 'abc')).toBe('abcax');
  expect(padStart(null, 2)).toBe('  ');
});

test('counts whole characters', () => {
  expect(padStart('e\u0301', 4, '😀-')).toBe('😀-😀e\u0301');
});

test('converts its arguments', () => {
  expect(padStart(7, '3', 0)).toBe('007');
  expect(padStart(7n, 3n, 0n)).toBe('007');
});

test('never shortens', () => {
  expect(padStart('abc', 2)).toBe('abc');
});
