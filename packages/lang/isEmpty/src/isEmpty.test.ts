import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isEmpty } from './isEmpty.js';

test('finds nothing in primitives other than text', () => {
  expect([null, undefined, 7, true, 1n, Symbol('a'), '', 'a'].map(isEmpty)).toEqual([
    true,
    true,
    true,
    true,
    true,
    true,
    true,
    false,
  ]);
});

test('goes by the length of a list', () => {
  expect([Object.assign([], { a: 1 }), new Uint8Array(0), { length: 0, splice() {} }].map(isEmpty)).toEqual([
    true,
    true,
    true,
  ]);
  expect([[,], new BigInt64Array(1), Object.create({ length: 1, splice() {} })].filter(isEmpty)).toEqual([]);
});

test('goes by the size of a Map or Set from any realm', () => {
  expect([new Map(), new Set([0]), runInNewContext('new Map([[1, 1]])')].map(isEmpty)).toEqual([
    true,
    false,
    false,
  ]);
});

test('goes by the own string keys of other objects', () => {
  expect([Object.create({ a: 1 }), { [Symbol('a')]: 1 }, new Date(), () => 1].map(isEmpty)).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([{ a: undefined }, { length: 0 }, { size: 0, [Symbol.toStringTag]: 'Map' }].filter(isEmpty)).toEqual(
    [],
  );
});

test("counts a key named constructor, unless it is a prototype's", () => {
  function Shape() {}
  Shape.prototype = { constructor: Shape };
  expect([Shape.prototype, { constructor: Shape }, { constructor: null }].map(isEmpty)).toEqual([
    true,
    false,
    false,
  ]);
});

test('counts the entries of a Map whose class has another name', () => {
  class Registry extends Map {
    get [Symbol.toStringTag]() {
      return 'Registry';
    }
  }
  expect([new Registry(), new Registry([[1, 1]])].map(isEmpty)).toEqual([true, false]);
});
