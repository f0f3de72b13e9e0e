import { expect, test } from 'vitest';
import { pullAll } from './pullAll.js';

test('changes and returns the list it is given', () => {
  const list = [1, 2, 3, 1];
  expect(pullAll(list, [1, 3])).toBe(list);
  expect(list).toStrictEqual([2]);
});

test('empties a list that is pulled from itself', () => {
  const list = [1, 2, 3];
  expect(pullAll(list, list)).toStrictEqual([]);
});

test('does nothing without values', () => {
  expect(pullAll([1], null)).toStrictEqual([1]);
});
