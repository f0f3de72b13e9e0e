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

test('puts null and then undefined after the other keys, and orders their ties by the next key', () => {
  const rows = [
    [undefined, 2],
    ['b', 0],
    [null, 1],
    [undefined, 1],
    ['a', 0],
    [null, 0],
    ['b', -1],
  ];
  const ascending = [
    ['a', 0],
    ['b', -1],
    ['b', 0],
    [null, 0],
    [null, 1],
    [undefined, 1],
    [undefined, 2],
  ];
  expect(orderBy(rows, [0, 1])).toEqual(ascending);
  expect(orderBy(rows, [0, 1], ['desc', 'desc'])).toEqual(ascending.toReversed());
  expect(orderBy([undefined, null, undefined])).toEqual([null, undefined, undefined]);
});

test('does not convert a proxy of a date that it has no need to compare', () => {
  const date = new Proxy(new Date(0), {});
  expect(orderBy([date])[0]).toBe(date);
  expect(orderBy([null, date])[0]).toBe(date);
});
