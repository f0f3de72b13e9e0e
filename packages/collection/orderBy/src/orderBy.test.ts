import { expect, test } from 'vitest';
import { orderBy } from './orderBy.js';

const cells = ['a1', 'b2', 'a2', 'b1'];

test('gives each key its own direction, ascending where there is none', () => {
  expect(orderBy(cells, [0, 1], ['asc', 'desc'])).toEqual(['a2', 'a1', 'b2', 'b1']);
  expect(orderBy(cells, [0, 1], 'desc')).toEqual(['b1', 'b2', 'a1', 'a2']);
});

test('keeps ties in order when descending', () => {
  expect(orderBy(cells, 0, 'desc')).toEqual(['b2', 'b1', 'a1', 'a2']);
});

test("reverses for 'desc' only", () => {
  expect(orderBy([2, 1, 3], [], 'DESC')).toEqual([1, 2, 3]);
  expect(orderBy([2, 1, 3], [], [['desc']])).toEqual([3, 2, 1]);
  expect(orderBy([2, 1, 3], [], Object.create(null))).toEqual([1, 2, 3]);
  expect(orderBy([2, 1, 3], [], false)).toEqual([1, 2, 3]);
});

test('puts missing values first when descending', () => {
  expect(orderBy([1, null, 2, undefined], null, 'desc')).toEqual([undefined, null, 2, 1]);
});

test('works as the callback of reduce', () => {
  expect(['length'].reduce(orderBy, ['pear', 'fig'])).toEqual(['fig', 'pear']);
});
