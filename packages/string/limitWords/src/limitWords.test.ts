import { expect, test } from 'vitest';
import { limitWords } from './limitWords.js';

test('makes a summary with an ending of its own', () => {
  expect(limitWords('a b c d e f g h i j k', 10, '... — click to read more')).toBe(
    'a b c d e f g h i j... — click to read more',
  );
});

test('keeps the spacing of what it keeps', () => {
  expect(limitWords(' one,\n two\u3000three', 2)).toBe(' one,\n two...');
});

test('leaves a text with no more words than the count', () => {
  expect(limitWords('one two ', 2)).toBe('one two ');
  expect(limitWords('one two', Infinity)).toBe('one two');
  expect(limitWords('one two')).toBe('one two');
  expect(limitWords(null, 0)).toBe('');
});

test('gives only the ending for a count below one', () => {
  expect([limitWords('one', 0), limitWords('one', -1)]).toEqual(['...', '...']);
});

test('converts the count and the ending', () => {
  expect(limitWords('one two three', 1.9, null)).toBe('one');
  expect(limitWords('one two three', 2n, '')).toBe('one two');
});
