import { expect, test } from 'vitest';
import { get } from './get.js';

test.each([['a[0].b'], ['a.0.b'], ['["a"][0][\'b\']'], [['a', 0, 'b']]])('reads the path %j', (path) => {
  expect(get({ a: [{ b: 3 }] }, path)).toBe(3);
});

test('prefers a key that is the whole path', () => {
  expect(get({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toBe(1);
  expect(get({ 'a.b': 1, a: { b: 2 } }, ['a', 'b'])).toBe(2);
});

test('falls back for undefined only', () => {
  expect(get({ a: undefined }, 'a', 1)).toBe(1);
  expect(get({ a: null }, 'a.b', 1)).toBe(1);
  expect(get({ a: null }, 'a', 1)).toBe(null);
  expect(get(null, 'a', 1)).toBe(1);
});

test('finds nothing at an empty list of keys', () => {
  expect(get({ '': 1 }, [])).toBe(undefined);
  expect(get({ '': 1 }, '')).toBe(1);
});

test('reads inherited properties, symbols and properties of primitives', () => {
  const id = Symbol('id');
  expect(get(Object.create({ a: 1 }), 'a')).toBe(1);
  expect(get({ [id]: 2 }, id)).toBe(2);
  expect(get({ name: 'abc' }, 'name.length')).toBe(3);
});

test('tells -0 from 0', () => {
  expect(get({ '-0': 'minus', 0: 'plus' }, -0)).toBe('minus');
});

test('reads the same each time from a path whose keys are odd names', () => {
  const data = JSON.parse('{ "__proto__": { "4294967295": { "": { "-0": [7] } } } }');
  const path = '__proto__.4294967295[""].-0[0]';
  expect([get(data, path), get(data, path)]).toEqual([7, 7]);
});
