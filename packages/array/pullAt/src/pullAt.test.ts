import { expect, test } from 'vitest';
import { pullAt } from './pullAt.js';

test('returns items in the order asked for, and removes each once', () => {
  const list = ['a', 'b', 'c', 'd'];
  expect(pullAt(list, 2, [0, '2'], 9, -1)).toStrictEqual(['c', 'a', 'c', undefined, undefined]);
  expect(list).toStrictEqual(['b', 'd']);
});

test('reads every path against the list as it was', () => {
  const list = [{ a: 0 }, { a: 1 }, { a: 2 }];
  expect(pullAt(list, '2.a', 1, 'x', 1)).toStrictEqual([2, { a: 1 }, undefined, { a: 1 }]);
  expect(list).toStrictEqual([{ a: 0 }, {}]);
});

test('finds nothing in a missing list', () => {
  expect(pullAt(null, 0, 'a')).toStrictEqual([undefined, undefined]);
});

test('changes no built-in', () => {
  pullAt([{}], '__proto__.lastIndexOf', 'constructor.of', [
    [0, 'constructor', 'prototype', 'toLocaleString'],
  ]);
  expect([typeof [].lastIndexOf, typeof Array.of, typeof {}.toLocaleString]).toStrictEqual([
    'function',
    'function',
    'function',
  ]);
});

test('deletes a path before the one that leads to it', () => {
  const list = [{ tag: { id: 1 } }];
  expect(pullAt(list, '0.tag', '0.tag.id')).toStrictEqual([{}, 1]);
  expect(list).toStrictEqual([{}]);
});
