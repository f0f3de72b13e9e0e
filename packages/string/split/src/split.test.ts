import { expect, test } from 'vitest';
import { split } from './split.js';

test('cuts at a text or a pattern', () => {
  expect(split('a,,b', ',')).toEqual(['a', '', 'b']);
  expect(split('a1b', /(\d)/)).toEqual(['a', '1', 'b']);
  expect(split('a1b', 1)).toEqual(['a', 'b']);
});

test('stops at the limit', () => {
  expect(split('a,b,c', ',', 2)).toEqual(['a', 'b']);
  expect(split('a,b,c', ',', 2n)).toEqual(['a', 'b']);
  expect(split('a,b,c', ',', 0)).toEqual([]);
  expect(split('a,b,c', ',', -1)).toEqual(['a', 'b', 'c']);
});

test('gives whole characters for an empty separator', () => {
  expect(split('🇳🇴e\u0301!', '', 2)).toEqual(['🇳🇴', 'e\u0301']);
});

test('keeps the text whole without a separator, and as a callback', () => {
  expect(split(null)).toEqual(['']);
  expect(['a0b', 'c1d'].map(split)).toEqual([['a0b'], ['c1d']]);
});
