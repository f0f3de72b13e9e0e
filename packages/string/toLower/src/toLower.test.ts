import { expect, test } from 'vitest';
import { toLower } from './toLower.js';

test('keeps accents and punctuation', () => {
  expect(toLower('--ÉCOLE_Two')).toBe('--école_two');
});

test('converts other values to text', () => {
  expect([undefined, NaN, ['A', 'B']].map(toLower)).toEqual(['', 'nan', 'a,b']);
});
