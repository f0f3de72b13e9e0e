import { expect, test, vi } from 'vitest';
import { times } from './times.js';

test('passes the index alone', () => {
  expect(times(2, (...args) => args)).toEqual([[0], [1]]);
});

test('converts the count', () => {
  expect([times('2'), times(1.9), times(-1), times(NaN), times(Infinity)]).toEqual([[0, 1], [0], [], [], []]);
});

test('refuses a count that no array could hold, before any call', () => {
  const make = vi.fn();
  expect(() => times(2 ** 32, make)).toThrow(RangeError);
  expect(make).not.toHaveBeenCalled();
});
