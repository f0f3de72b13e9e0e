import { expect, test } from 'vitest';
import { identity, toIteratee } from './index.js';

const id = Symbol('id');
const row = { a: { b: 1 }, gone: undefined, [id]: 2, 1.5: 'x', '-0': 'minus', boxed: Object(1), nan: NaN };

test('leaves a function as it is, and takes nothing for the identity', () => {
  expect(toIteratee(Math.abs)).toBe(Math.abs);
  expect([toIteratee(null), toIteratee(undefined)]).toEqual([identity, identity]);
});

test.each([
  ['a.b', 1],
  ['a[b]', 1],
  ['a.b.c.d', undefined],
  [id, 2],
  [1.5, 'x'],
  [-0, 'minus'],
])('reads the path %s', (path, expected) => {
  expect(toIteratee(path)(row)).toBe(expected);
  expect(toIteratee(path)(null)).toBe(undefined);
});

test('decides for each item whether a dotted string is one key', () => {
  expect([{ 'a.b': 2, a: { b: 1 } }, row].map(toIteratee('a.b'))).toEqual([2, 1]);
});

test.each([
  [['a.b', 1], true],
  [[['a', 'b'], 2], false],
  [['a', {}], true],
  [['gone', undefined], true],
  [['never', undefined], false],
  [['nan', NaN], true],
  [['boxed', 1], false],
  [[['boxed'], 1], true],
  [{ a: { b: 1 } }, true],
  [{ a: { b: 2 } }, false],
  [{ never: undefined }, false],
  [{ boxed: 1 }, false],
])('tests with %o', (shorthand, expected) => {
  expect(toIteratee(shorthand)(row)).toBe(expected);
  expect(toIteratee(shorthand)(undefined)).toBe(false);
});

test('a hole matches undefined along a path, but not at a single key', () => {
  expect(toIteratee(['1', undefined])([1, , 3])).toBe(false);
  expect(toIteratee(['1', undefined])([1, undefined, 3])).toBe(true);
  expect(toIteratee(['[1]', undefined])([1, , 3])).toBe(true);
});
