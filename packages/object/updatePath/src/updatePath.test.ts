import { expect, test, vi } from 'vitest';
import { updatePath } from './updatePath.js';

test('gives a copy with what the function makes of the value', () => {
  const state = { a: [{ n: 1 }], b: {} };
  const fn = vi.fn((n) => n + 1);
  const next = updatePath(state, 'a[0].n', fn);
  expect([next, state.a, fn.mock.calls]).toEqual([{ a: [{ n: 2 }], b: {} }, [{ n: 1 }], [[1]]]);
  expect(next.b).toBe(state.b);
});

test('gives the same object if the function gives the same value', () => {
  const state = { a: { list: [] } };
  expect(updatePath(state, 'a.list', (list) => list)).toBe(state);
});

test('gives the function undefined for what is missing, or only an inherited method', () => {
  const count = (counts, word) => updatePath(counts, [word], (n = 0) => n + 1);
  expect(Object.entries(['toString', 'constructor', '__proto__', 'toString'].reduce(count, {}))).toEqual([
    ['toString', 2],
    ['constructor', 1],
    ['__proto__', 1],
  ]);
});
