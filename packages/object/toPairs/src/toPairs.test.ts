import { expect, test } from 'vitest';
import { toPairs } from './toPairs.js';

test('lists own pairs only', () => {
  expect(toPairs(Object.assign(Object.create({ b: 2 }), { a: 1 }))).toEqual([['a', 1]]);
  expect(toPairs(null)).toEqual([]);
});

test('lists the entries of a Map and of a Set', () => {
  expect(toPairs(new Map([[1, 'a']]))).toEqual([[1, 'a']]);
  expect(toPairs(new Set(['a']))).toEqual([['a', 'a']]);
});

test('lists the entries of a look-alike that has no forEach', () => {
  const inner = new Map([['a', 1]]);
  class Registry {
    get [Symbol.toStringTag]() {
      return 'Map';
    }
    [Symbol.iterator] = () => inner.entries();
    entries = () => inner.entries();
    values = () => inner.values();
  }
  expect(toPairs(new Registry())).toEqual([['a', 1]]);
});

test("lists a Map's entries as its forEach gives them", () => {
  class Doubling extends Map {
    forEach(visit) {
      super.forEach((value, key) => visit(value * 2, key));
    }
  }
  expect(toPairs(new Doubling([['a', 1]]))).toEqual([['a', 2]]);
});
