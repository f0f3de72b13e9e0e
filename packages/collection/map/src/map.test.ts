import { expect, test } from 'vitest';
import { map } from './map.js';

test('passes the value, its key and the collection', () => {
  expect(map(['a'], (...args) => args)).toEqual([['a', 0, ['a']]]);
  expect(map({ x: 'a' }, (...args) => args)).toEqual([['a', 'x', { x: 'a' }]]);
});

test('takes every shorthand', () => {
  const rows = [{ a: { b: 1 } }, { a: { b: 2 } }];
  expect(map(rows, 'a.b')).toEqual([1, 2]);
  expect(map(rows, ['a.b', 2])).toEqual([false, true]);
  expect(map(rows, { a: { b: 1 } })).toEqual([true, false]);
  expect(map('ab')).toEqual(['a', 'b']);
});

test('fills holes, and goes on after a false', () => {
  expect(map([, 1])).toStrictEqual([undefined, 1]);
  expect(map({ a: false, b: 1 })).toEqual([false, 1]);
});

test('does not visit items that are added on the way', () => {
  expect(map([1, 2], (_value, _index, list) => list.push(0))).toEqual([3, 4]);
});
