import { expect, test } from 'vitest';
import { pad } from './pad.js';

test('puts the odd character at the end', () => {
  expect(pad('ab', 5)).toBe(' ab  ');
  expect(pad('ab', 3)).toBe('ab ');
});

test('starts the filler afresh on each side', () => {
  expect(pad('x', 8, '123')).toBe('123x1231');
});

test('counts whole characters', () => {
  expect(pad('🇳🇴', 4, '👍🏽.')).toBe('👍🏽🇳🇴👍🏽.');
});

test('adds nothing where it cannot', () => {
  expect([pad('abc', 2), pad('abc'), pad('abc', 9, ''), pad('abc', Infinity)]).toEqual([
    'abc',
    'abc',
    'abc',
    'abc',
  ]);
});
