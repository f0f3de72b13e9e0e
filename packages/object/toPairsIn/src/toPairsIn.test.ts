import { expect, test } from 'vitest';
import { toPairsIn } from './toPairsIn.js';

test('lists own pairs, then inherited ones', () => {
  expect(toPairsIn(Object.assign(Object.create({ b: 2 }), { a: 1 }))).toEqual([
    ['a', 1],
    ['b', 2],
  ]);
  expect(toPairsIn(null)).toEqual([]);
});

test('lists the entries of a Map', () => {
  expect(toPairsIn(new Map([[1, 'a']]))).toEqual([[1, 'a']]);
});
