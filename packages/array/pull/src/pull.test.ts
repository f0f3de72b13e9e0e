import { expect, test } from 'vitest';
import { pull } from './pull.js';

test('changes and returns the list it is given', () => {
  const list = [1, NaN, 2, 1];
  expect(pull(list, 1, NaN)).toBe(list);
  expect(list).toStrictEqual([2]);
});

test('keeps holes, unless undefined is pulled', () => {
  expect(pull([1, , 2], 1)).toStrictEqual([, 2]);
  expect(pull([1, , 2], undefined)).toStrictEqual([1, 2]);
});

test('shortens array-likes, and returns anything else as it is', () => {
  expect(pull({ 0: 'a', 1: 'b', length: 2 }, 'a')).toStrictEqual({ 0: 'b', length: 1 });
  expect(pull(null, 1)).toBe(null);
});

test('refuses a list that cannot shrink, and leaves it whole', () => {
  const sealed = Object.seal([1, 2]);
  const bytes = Uint8Array.of(1, 2);
  expect(() => pull(sealed, 1)).toThrow('length is fixed');
  expect(() => pull(bytes, 1)).toThrow('length is fixed');
  expect([...sealed, ...bytes]).toStrictEqual([1, 2, 1, 2]);
  expect(pull(Object.freeze([1]), 2)).toStrictEqual([1]);
});

test('handles a million items', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  expect(
    pull(
      million.map((n) => n % 2),
      0,
    ).length,
  ).toBe(5e5);
});

test('leaves a list with a read-only length as it was', () => {
  const list = Object.defineProperty([1, 2], 'length', { writable: false });
  expect(() => pull(list, 1)).toThrow(new TypeError('Cannot remove items from a list whose length is fixed'));
  expect(list).toEqual([1, 2]);
});
