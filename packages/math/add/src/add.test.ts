import { expect, test } from 'vitest';
import { add } from './add.js';

test('adds numbers, and converts other values', () => {
  expect(add(2, 0.5)).toBe(2.5);
  expect(add([1], true)).toBe(2);
  expect(add(Symbol(), Symbol())).toBe(NaN);
});

test('joins when either operand is a string', () => {
  expect([add('1', '2'), add(null, 'a'), add(-0, ''), add('a', 0n)]).toEqual(['12', 'nulla', '-0', 'a0']);
});

test('returns the other operand when one is missing', () => {
  expect([add(undefined, 'a'), add(2), add()]).toEqual(['a', 2, 0]);
});

test('writes null out on either side of a string', () => {
  expect([add('a', null), add([null], 'a')]).toEqual(['anull', 'nulla']);
});
