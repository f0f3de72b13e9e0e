import { expect, test, vi } from 'vitest';
import { mapKeysDeep } from './mapKeysDeep.js';

test('renames the keys of objects at every level, and not indexes or symbols', () => {
  const symbol = Symbol('s');
  const result = mapKeysDeep({ a: [{ b: 1 }], [symbol]: { c: 2 } }, (_, key) => key.toUpperCase());
  expect(result).toEqual({ A: [{ B: 1 }], [symbol]: { C: 2 } });
});

test('calls the function with the original value, key and parent', () => {
  const data = { a: { b: 1 } };
  const fn = vi.fn(() => 'x');
  mapKeysDeep(data, fn);
  expect(fn.mock.calls).toEqual([
    [{ b: 1 }, 'a', data],
    [1, 'b', data.a],
  ]);
});

test('lets the later of two keys win', () => {
  expect(mapKeysDeep({ a: { n: 1 }, b: { m: 2 } }, () => 0)).toEqual({ 0: { 0: 2 } });
});

test('keeps an object without a prototype so, and gives a leaf back', () => {
  expect(Object.getPrototypeOf(mapKeysDeep(Object.create(null), String))).toBeNull();
  expect(mapKeysDeep(5, String)).toBe(5);
});

test('refuses a result that is no key', () => {
  expect(() => mapKeysDeep({ a: 1 }, () => undefined)).toThrow('Expected the result of fn to be a key');
});
