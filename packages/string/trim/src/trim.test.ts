import { expect, test } from 'vitest';
import { trim } from './trim.js';

test('strips every kind of white space', () => {
  expect(trim('\ufeff\u00a0\n a b\u2028\u3000')).toBe('a b');
});

test('strips the given characters, in any order', () => {
  expect(trim('-_a-b_-', '_-')).toBe('a-b');
  expect(trim('---', '-')).toBe('');
  expect(trim(' a ', '')).toBe(' a ');
  expect(trim(null, '-')).toBe('');
});

test('strips whole characters only', () => {
  expect(trim('👍👍🏽👍', '👍')).toBe('👍🏽');
  expect(trim('e\u0301e', 'e')).toBe('e\u0301');
});

test('does not take an index for characters', () => {
  expect([' 0 ', '1 '].map(trim)).toEqual(['0', '1']);
});
