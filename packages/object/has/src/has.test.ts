import { expect, test } from 'vitest';
import { has } from './has.js';

test.each([['a'], ['a.b'], [['a', 'b']]])('finds the own path %j, but not an inherited one', (path) => {
  expect(has({ a: { b: 2 } }, path)).toBe(true);
  expect(has(Object.create({ a: Object.create({ b: 2 }) }), path)).toBe(false);
});

test('finds nothing in null, past null, or at an empty list of keys', () => {
  expect(has(null, 'a')).toBe(false);
  expect(has({ a: null }, 'a.b')).toBe(false);
  expect(has({ a: 1 }, [])).toBe(false);
});

test('finds the indexes and length of an array, holes included', () => {
  expect(['0', 0, 1, 'length', '3'].map((key) => has([1, , 3], key))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});

test('finds symbols', () => {
  const id = Symbol('id');
  expect(has({ [id]: 'value' }, id)).toBe(true);
});

test('does not look at the path when there is no object', () => {
  expect(has(null, Object.create(null))).toBe(false);
});
