import { expect, test } from 'vitest';
import { size } from './size.js';

test('counts items, own keys and entries', () => {
  expect(
    [[1, , 3], { a: 1, b: 2 }, { length: 5 }, new Map([[1, 2]]), Object.create({ a: 1 })].map(size),
  ).toEqual([3, 2, 5, 1, 0]);
});

test('counts an emoji, or a letter with its accent, once', () => {
  expect(['a😀', 'e\u0301', '👩‍🚀', Object('😀')].map(size)).toEqual([2, 1, 1, 1]);
});

test('gives 0 for what holds nothing', () => {
  expect([null, undefined, 7, (a) => a].map(size)).toEqual([0, 0, 0, 0]);
});
