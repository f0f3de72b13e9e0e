import { expect, test } from 'vitest';
import { combinations } from './combinations.js';

const show = (text, size) => combinations(text, size).map((row) => row.join(''));

test('keeps the order of the items, and changes the last position fastest', () => {
  expect(show('abcd', 2)).toEqual(['ab', 'ac', 'ad', 'bc', 'bd', 'cd']);
  expect(show('abcd', 3)).toEqual(['abc', 'abd', 'acd', 'bcd']);
  expect(show('aab', 2)).toEqual(['aa', 'ab', 'ab']);
});

test('gives one way to choose none or all, and no way to choose more', () => {
  expect([show('ab', 0), show('', 0), show('ab', 2), show('ab', 3)]).toEqual([[''], [''], ['ab'], []]);
});

test('counts exactly, also for nearly all of many', () => {
  expect([combinations(Array(20), 10).length, combinations(Array(1100), 1099).length]).toEqual([
    184_756, 1100,
  ]);
});

test.each([
  [3163, 2],
  [100_000, 50_000],
  [100_000, 99_999],
])('refuses %d choose %d', (total, size) => {
  expect(() => combinations(Array(total), size)).toThrow(/at most 10000000 items/);
});
