import { expect, test } from 'vitest';
import { padEnd } from './padEnd.js';

test('cuts the filler to fit', () => {
  expect(padEnd('x', 5, 'abc')).toBe('xabca');
  expect(padEnd(null, 2)).toBe('  ');
});

test('counts whole characters', () => {
  expect(padEnd('e\u0301', 4, '😀-')).toBe('e\u0301😀-😀');
});

test('adds nothing where it cannot', () => {
  expect([padEnd('abc', 2), padEnd('abc', NaN), padEnd('abc', 9, '')]).toEqual(['abc', 'abc', 'abc']);
});
