import { expect, test } from 'vitest';
import { toArray } from './toArray.js';

test('copies a list, and fills its holes', () => {
  const list = [1, , 3];
  expect(toArray(list)).toStrictEqual([1, undefined, 3]);
  expect(1 in list).toBe(false);
  expect(toArray({ 0: 'a', length: 1 })).toEqual(['a']);
});

test('splits text, boxed or not, into whole characters', () => {
  expect([toArray('e\u0301👨‍👩‍👧'), toArray(Object('a😀'))]).toEqual([
    ['e\u0301', '👨‍👩‍👧'],
    ['a', '😀'],
  ]);
});

test('reads any iterable', () => {
  const custom = {
    a: 1,
    *[Symbol.iterator]() {
      yield 2;
    },
  };
  expect([new Set([1]), new Map([[1, 2]]), [3].values(), custom].map(toArray)).toEqual([
    [1],
    [[1, 2]],
    [3],
    [2],
  ]);
});

test('lists own values, under any name', () => {
  expect(toArray(JSON.parse('{"__proto__":1,"constructor":2}'))).toEqual([1, 2]);
  expect(toArray(Object.create({ a: 1 }))).toEqual([]);
});

test('finds nothing in other primitives', () => {
  expect([undefined, '', 7, 1n, true].map(toArray)).toEqual([[], [], [], [], []]);
});
