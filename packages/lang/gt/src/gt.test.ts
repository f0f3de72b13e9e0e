import { expect, test } from 'vitest';
import { gt } from './gt.js';

test('is false for equal values', () => {
  expect([gt(2, 1), gt(1, 1), gt(1, 2), gt('b', 'a'), gt('a', 'a')]).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});

test('converts every pair but two primitive strings', () => {
  expect([gt(new Date(1), null), gt(Object('b'), 'a'), gt(Symbol('a'), 0)]).toEqual([true, false, false]);
});
