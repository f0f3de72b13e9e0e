import { expect, test } from 'vitest';
import { toNumber } from './toNumber.js';

test('returns a number as it is', () => {
  const numbers = [3.2, -42, -0, Number.MIN_VALUE, Number.MAX_VALUE, Infinity];
  expect(numbers.map(toNumber)).toEqual(numbers);
});

test.each([
  ['3.2', 3.2],
  ['123', 123],
  ['123.45', 123.45],
  ['0b101', 5],
  ['0b1010', 10],
  ['0o7', 7],
  ['0o755', 493],
  ['0xFF', 255],
  ['-0xFF', NaN],
  ['+0xFF', NaN],
  ['  42  ', 42],
  ['', 0],
  ['abc', NaN],
])('reads %j as %d', (text, number) => {
  expect(toNumber(text)).toBe(number);
});

test('converts the other primitives', () => {
  expect([true, false, null, undefined, Symbol('test'), 1n].map(toNumber)).toEqual([1, 0, 0, NaN, NaN, 1]);
});

test('asks an object for its value, then for its text', () => {
  expect(toNumber({ valueOf: () => 42 })).toBe(42);
  expect([{ valueOf: () => '42' }, {}, [], [42], [1, 2]].map(toNumber)).toEqual([42, NaN, 0, 42, NaN]);
});

test('copes with runs of spaces that a backtracking pattern could not finish', () => {
  const spaces = ' '.repeat(2_000_000);
  expect(toNumber(`1${spaces}1`)).toBe(NaN);
  expect(toNumber(`${spaces}1${spaces}`)).toBe(1);
});
