import { expect, test } from 'vitest';
import { truncate } from './truncate.js';

const text = 'one, two, three, four';

test('leaves a text that fits', () => {
  expect(truncate(text, { length: 21 })).toBe(text);
  expect(truncate(null)).toBe('');
});

test('cuts to 30 characters by default, also as a callback', () => {
  expect(['x'.repeat(31)].map(truncate)).toEqual([`${'x'.repeat(27)}...`]);
});

test('counts the omission', () => {
  expect(truncate(text, { length: 10, omission: ' [+]' })).toBe('one, t [+]');
  expect(truncate(text, { length: 2 })).toBe('...');
});

test('moves the cut back to a separator', () => {
  expect(truncate(text, { length: 15, separator: ' ' })).toBe('one, two,...');
  expect(truncate(text, { length: 15, separator: /,? +/ })).toBe('one, two...');
});

test('keeps a cut that falls on a separator, or has none before it', () => {
  expect(truncate(text, { length: 11, separator: ',' })).toBe('one, two...');
  expect(truncate(text, { length: 11, separator: /,/g })).toBe('one, two...');
  expect(truncate(text, { length: 9, separator: /;/ })).toBe('one, t...');
});

test('returns where the separator matches an empty text', () => {
  expect(truncate('one two three', { length: 9, separator: /\b/ })).toBe('one tw...');
});

test('counts whole characters', () => {
  expect(truncate('👍🏽🇳🇴😀', { length: 3 })).toBe('👍🏽🇳🇴😀');
  expect(truncate('👍🏽🇳🇴😀!', { length: 3, omission: '✂️' })).toBe('👍🏽🇳🇴✂️');
});
