import { expect, test } from 'vitest';
import { parseInt } from './parseInt.js';

test('reads decimal digits up to the first other character', () => {
  expect(['08', '42', '42.8', '123abc'].map((text) => parseInt(text))).toEqual([8, 42, 42, 123]);
});

test('reads in the given radix', () => {
  expect([parseInt('10', 2), parseInt('1010', 2), parseInt('FF', 16), parseInt('77', 8)]).toEqual([
    2, 10, 255, 63,
  ]);
  expect(parseInt('11', 2n)).toBe(3);
});

test('takes 0x as hexadecimal', () => {
  expect([parseInt('0xFF'), parseInt('0x10', 0)]).toEqual([255, 16]);
});

test('skips white space and a byte-order mark', () => {
  expect([parseInt(' 42 '), parseInt(' 123 '), parseInt('\ufeff456')]).toEqual([42, 123, 456]);
});

test('does not take an index for a radix', () => {
  expect(['6', '08', '10'].map(parseInt)).toEqual([6, 8, 10]);
});

test.each([[''], ['abc'], ['not-a-number'], [null], [undefined], [{}], [[]]])('gives NaN for %j', (value) => {
  expect(parseInt(value)).toBe(NaN);
});
