import { expect, test } from 'vitest';
import { includes } from './includes.js';

test('finds NaN, takes -0 for 0, and does not coerce', () => {
  for (const make of [
    (items) => items,
    (items) => ({ ...items }),
    (items) => new Set(items),
    (items) => items.values(),
  ]) {
    expect(includes(make([NaN]), NaN)).toBe(true);
    expect(includes(make([0]), -0)).toBe(true);
    expect(includes(make([1]), '1')).toBe(false);
  }
});

test('starts at an index, counted from the end if negative', () => {
  for (const make of [
    () => ['a', 'b', 'c'],
    () => 'abc',
    () => ({ x: 'a', y: 'b', z: 'c' }),
    () => new Set('abc'),
  ]) {
    expect([1, 2, -2, -1, -9].map((start) => includes(make(), 'b', start))).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
  }
});

test('searches a string for text', () => {
  expect(includes(Object('teapot'), 'apo')).toBe(true);
  expect(includes('tea', '', 3)).toBe(true);
  expect(includes('tea', '', 4)).toBe(false);
});

test('searches the values of a Map, not its keys', () => {
  expect(includes(new Map([['a', 'b']]), 'a')).toBe(false);
});

test('finds undefined in a hole, and nothing in null', () => {
  expect(includes([, 1], undefined)).toBe(true);
  expect(includes(null, undefined)).toBe(false);
});
