import { expect, test } from 'vitest';
import { differenceBy } from './differenceBy.js';

test('compares keys', () => {
  expect(differenceBy([-1, 2, -2, 3], [1], [-3], Math.abs)).toStrictEqual([2, -2]);
  expect(differenceBy([{ a: { b: 1 } }, {}], [{ a: { b: 1 } }], 'a.b')).toStrictEqual([{}]);
});

test('works without an iteratee or a list', () => {
  expect(differenceBy([1, 2], [2])).toStrictEqual([1]);
  expect(differenceBy(null, [2], 'id')).toStrictEqual([]);
});
