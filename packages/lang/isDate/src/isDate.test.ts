import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { isDate } from './isDate.js';

test('accepts dates from any realm, and no lookalike', () => {
  const values = [
    new Date(NaN),
    runInNewContext('new Date'),
    Object.create(Date.prototype),
    { [Symbol.toStringTag]: 'Date' },
    0,
  ];
  expect(values.map(isDate)).toEqual([true, true, false, false, false]);
});

test('accepts real and faked dates under fake timers', () => {
  const real = new Date();
  vi.useFakeTimers();
  const answers = [real, new Date()].map(isDate);
  vi.useRealTimers();
  expect(answers).toEqual([true, true]);
});
