import { expect, test } from 'vitest';
import { result } from './result.js';

function self(this: unknown) {
  return this;
}

test('calls each function on the way with its owner as this', () => {
  expect(result({ inner: () => ({ n: 1, self }) }, 'inner.self.n')).toBe(1);
});

test('falls back for a missing step, but not for null or for what a method returns', () => {
  expect(result({ a: null }, 'a.b', 'none')).toBe('none');
  expect(result({ a: 1 }, [], 'none')).toBe('none');
  expect(result({ a: null }, 'a', 'none')).toBe(null);
  expect(result({ a() {} }, 'a', 'none')).toBe(undefined);
});

test('calls a fallback with the last owner as this', () => {
  expect(result({ a: { n: 1 } }, 'a.b.c', self)).toEqual({ n: 1 });
});

test('calls an async generator', () => {
  expect(String(result({ async *lines() {} }, 'lines'))).toBe('[object AsyncGenerator]');
});
