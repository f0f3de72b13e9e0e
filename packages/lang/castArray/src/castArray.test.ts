import { expect, test } from 'vitest';
import { castArray } from './castArray.js';

test('returns an array itself', () => {
  const list = [1];
  expect(castArray(list)).toBe(list);
});

test('wraps the first argument, whatever it is', () => {
  expect([castArray(null), castArray({ length: 0 }), castArray(1, 2)]).toEqual([
    [null],
    [{ length: 0 }],
    [1],
  ]);
});

test('tells a missing argument from undefined', () => {
  expect([castArray().length, castArray(undefined).length]).toEqual([0, 1]);
});
