import { expect, test, vi } from 'vitest';
import { pipe } from './pipe.js';

test('passes the value through each function, and nothing else', () => {
  expect(
    pipe(
      2,
      (n) => n + 1,
      (...args) => args,
      String,
    ),
  ).toBe('3');
});

test('gives the value itself with no functions', () => {
  expect(pipe(5)).toBe(5);
});

test('runs nothing if a step is no function', () => {
  const first = vi.fn();
  expect(() => pipe(1, first, undefined)).toThrow('Expected each of fns to be a function, but got undefined');
  expect(first).not.toHaveBeenCalled();
});
