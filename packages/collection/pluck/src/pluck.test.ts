import { expect, test } from 'vitest';
import { pluck } from './pluck.js';

test('reads one key of each item', () => {
  expect(
    pluck(
      [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
        { a: 5, b: 6 },
      ],
      'a',
    ),
  ).toEqual([1, 3, 5]);
  const stooges = Object.entries({ moe: 40, larry: 50, curly: 60 }).map(([name, age]) => ({ name, age }));
  expect(pluck(stooges, 'name')).toEqual(['moe', 'larry', 'curly']);
});

test('reads a getter of a class', () => {
  class User {
    #name;
    constructor(name) {
      this.#name = name;
    }
    get username() {
      return this.#name;
    }
  }
  expect(pluck([new User('bob'), new User('alice')], 'username')).toEqual(['bob', 'alice']);
});

test('reads deep paths, as text or as a list of keys', () => {
  expect(pluck([[[0, 1]], [[2, 3]], [[4, 5]]], '0.1')).toEqual([1, 3, 5]);
  expect(pluck([{ a: { b: 1 } }, { a: { b: 2 } }], 'a.b')).toEqual([1, 2]);
  const items = [{ a: { b: [0, 1] } }, { a: { b: [2, 3] } }];
  expect(pluck(items, 'a.b.1')).toEqual([1, 3]);
  expect(pluck(items, ['a', 'b', 1])).toEqual([1, 3]);
});

test('gives undefined where the path is missing, and nothing for a missing collection', () => {
  expect(pluck([null, {}], 'a.b')).toEqual([undefined, undefined]);
  expect(pluck(null, 'a')).toEqual([]);
});
