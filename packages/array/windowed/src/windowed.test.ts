import { expect, test } from 'vitest';
import { windowed } from './windowed.js';

const show = (size, options?) => windowed('abcde', size, options).map((window) => window.join(''));

test('slides by one, and gives full windows only', () => {
  expect([show(3), show(5), show(6)]).toEqual([['abc', 'bcd', 'cde'], ['abcde'], []]);
});

test('takes a step, also one that skips items', () => {
  expect([show(2, { step: 2 }), show(1, { step: 3 })]).toEqual([
    ['ab', 'cd'],
    ['a', 'd'],
  ]);
});

test('keeps the short windows at the end if asked to', () => {
  expect(show(3, { partial: true })).toEqual(['abc', 'bcd', 'cde', 'de', 'e']);
  expect(show(9, { step: 3, partial: true })).toEqual(['abcde', 'de']);
  expect(windowed([], 1, { partial: true })).toEqual([]);
});
