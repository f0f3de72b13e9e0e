import { expect, test } from 'vitest';
import { defaultDict } from './defaultDict.js';

test('gives a constant for a key that is missing or undefined, and does not store it', () => {
  const startAtOne = defaultDict(1);
  expect(startAtOne.test).toBe(1);
  expect(Object.keys(startAtOne)).toEqual([]);
  startAtOne.test = 0;
  expect(startAtOne.test).toBe(0);
  startAtOne.test = undefined;
  expect(startAtOne.test).toBe(1);
  startAtOne.test = null;
  expect(startAtOne.test).toBeNull();
});

test('makes a default from the key', () => {
  const capKey = defaultDict((key) => key[0].toUpperCase() + key.slice(1));
  expect(capKey.jeff).toBe('Jeff');
  capKey.jeff = 123;
  expect(capKey.jeff).toBe(123);
});

test('stores what it makes in the given state, which the function also gets', () => {
  const state = { first: 0 };
  const ids = defaultDict((_, entries) => Object.keys(entries).length, state);
  expect([ids.b, ids.a, ids.b, ids.first]).toEqual([1, 2, 1, 0]);
  delete ids.first;
  expect(state).toEqual({ b: 1, a: 2 });
});

test('treats risky names as data', () => {
  const counts = defaultDict(0);
  const lists = defaultDict(() => []);
  for (const word of ['__proto__', 'constructor', 'then']) {
    counts[word]++;
    lists[word].push(1);
  }
  expect(JSON.stringify(counts)).toBe('{"__proto__":1,"constructor":1,"then":1}');
  expect(JSON.stringify(lists)).toBe('{"__proto__":[1],"constructor":[1],"then":[1]}');
  expect(Object.getPrototypeOf(lists)).toBe(Object.prototype);
});

test('has no default for a symbol', () => {
  expect(defaultDict(1)[Symbol.iterator]).toBeUndefined();
});

test.each([0, 'none', {}, () => [], () => () => 1])(
  'with the default %s it converts as an object does',
  (fallback) => {
    const dictionary = defaultDict(fallback);
    const texts = [String(dictionary), `${dictionary}`, dictionary + '', [dictionary].join()];
    expect(new Set(texts)).toEqual(new Set(['[object Object]']));
    expect(Number(dictionary)).toBe(NaN);
    expect(Object.keys(dictionary)).toEqual([]);
  },
);

test('converts whatever data it holds, and by a function that it holds as toString', () => {
  expect(String(defaultDict(0, { toString: 2, valueOf: 3 }))).toBe('[object Object]');
  expect(String(defaultDict(0, { toString: () => 'mine' }))).toBe('mine');
});

test('has the symbols that its state inherits', () => {
  expect([...defaultDict(0, [4, 5])]).toEqual([4, 5]);
});
