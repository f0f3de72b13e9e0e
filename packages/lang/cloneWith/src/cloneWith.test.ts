import { expect, test } from 'vitest';
import { cloneWith } from './cloneWith.js';

test("returns the customizer's answer, even null", () => {
  expect(cloneWith({ a: 1 }, () => null)).toBe(null);
});

test('asks once, about the value alone, and then copies shallowly', () => {
  const original = { list: [1] };
  const calls: unknown[][] = [];
  const copy = cloneWith(original, (...args) => void calls.push(args));
  expect(calls).toEqual([[original]]);
  expect(copy).not.toBe(original);
  expect(copy.list).toBe(original.list);
});

test('asks about the values of a Map too', () => {
  expect(cloneWith(new Map([['a', 1]]), (_, key) => key)).toEqual(new Map([['a', 'a']]));
});

test('works as the callback of map', () => {
  expect([[1], [2]].map(cloneWith as never)).toEqual([[1], [2]]);
});
