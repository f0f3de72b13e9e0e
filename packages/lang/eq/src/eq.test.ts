import { expect, test } from 'vitest';
import { eq } from './eq.js';

test('holds NaN equal to itself, and the two zeros to each other', () => {
  expect([eq(NaN, NaN), eq(-0, 0), eq(Math, Math), eq(1n, 1n)]).toEqual([true, true, true, true]);
});

test('converts nothing', () => {
  expect([eq(1, '1'), eq(null, undefined), eq(1n, 1), eq(Object('a'), 'a')]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});
