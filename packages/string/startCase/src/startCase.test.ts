import { expect, test } from 'vitest';
import { startCase } from './startCase.js';

test.each(['fooBar', '--foo-bar', '--foo-bar--', '__foo_bar__', 'foo bar', 'foo-bar', 'foo_bar'])(
  'finds the two words of %j',
  (text) => {
    expect(startCase(text)).toBe('Foo Bar');
  },
);

test('keeps the capitals that are there', () => {
  expect(startCase('FOO BAR')).toBe('FOO BAR');
  expect(startCase('fOoBaR')).toBe('F Oo Ba R');
});

test('drops accents', () => {
  expect(startCase('café-münü')).toBe('Cafe Munu');
});

test('makes words of numbers', () => {
  expect(startCase('foo2bar')).toBe('Foo 2 Bar');
  expect(startCase('foo-bar-123')).toBe('Foo Bar 123');
});

test('takes a missing text as empty', () => {
  expect([startCase(''), startCase(), startCase(null)]).toEqual(['', '', '']);
});
