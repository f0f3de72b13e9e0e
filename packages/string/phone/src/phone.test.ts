import { expect, test } from 'vitest';
import { phone } from './phone.js';

test('turns a phone word into a number', () => {
  expect(phone('1-800-scripts')).toBe('1-800-7274787');
});

test('knows the key of every letter, in either case', () => {
  expect(phone('abc DEF ghi JKL mno PQRS tuv WXYZ')).toBe('222 333 444 555 666 7777 888 9999');
});

test('leaves other characters', () => {
  expect(phone('+1 (0) #é')).toBe('+1 (0) #é');
  expect(phone(null)).toBe('');
});
