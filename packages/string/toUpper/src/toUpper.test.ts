import { expect, test } from 'vitest';
import { toUpper } from './toUpper.js';

test('keeps accents and punctuation', () => {
  expect(toUpper('--größe_é')).toBe('--GRÖSSE_É');
});

test('converts other values to text', () => {
  expect([undefined, true, ['a', 'b'], -0].map(toUpper)).toEqual(['', 'TRUE', 'A,B', '-0']);
});
