import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compareValues, sortItems } from './index.js';

const KINDS: fc.Arbitrary<unknown>[] = [
  fc.integer({ min: 0, max: 3 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, true, false),
  fc.string({ maxLength: 2 }),
  fc.nat(5).map((time) => new Date(time)),
];

test('the sort for keys of one type agrees with the general comparator', () => {
  const table = fc
    .array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 3 })
    .chain((kinds) => fc.array(fc.tuple(...kinds), { maxLength: 120, size: 'max' }));
  const property = fc.property(table, fc.array(fc.boolean(), { maxLength: 3 }), (rows, descending) => {
    const levels = [...(rows[0] ?? []).keys()];
    const compareRows = (left, right) =>
      levels
        .map((level) => compareValues(left[level], right[level]) * (descending[level] ? -1 : 1))
        .find(Boolean) ?? 0;
    const places = (sorted) => sorted.map((row) => rows.indexOf(row));
    expect(places(sortItems(rows, levels, descending))).toEqual(places([...rows].sort(compareRows)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('computes each key once for each item, in order', () => {
  const read = vi.fn((value) => value);
  sortItems([3, 1, 2], [read, read], []);
  expect(read.mock.calls).toEqual([[3], [3], [1], [1], [2], [2]]);
});

test('orders mixed keys by each level in turn, and keeps ties', () => {
  const rows = [
    [null, 1, 'a'],
    [1, 1, 'b'],
    [null, 2, 'c'],
    [1, 1, 'd'],
  ];
  expect(sortItems(rows, [0, 1], [false, true]).map((row) => row[2])).toEqual(['b', 'd', 'c', 'a']);
});

test('reads an array as a path', () => {
  expect(sortItems([[[2]], [[1]]], [[0, 0]], [])).toEqual([[[1]], [[2]]]);
  expect(sortItems([[[2]], [[1]]], [['0.0']], [])).toEqual([[[1]], [[2]]]);
});

test('sorts more items than quadratic code could', () => {
  const size = 500_000;
  const scattered = Array.from({ length: size }, (_, index) => (index * 7919) % size);
  expect(sortItems(scattered, [], []).every((value, index) => value === index)).toBe(true);
});

test('compareValues ties symbols, and values that neither precedes', () => {
  expect(compareValues(Symbol('b'), Symbol('a'))).toBe(0);
  expect(compareValues('a', 1)).toBe(0);
  expect(compareValues(undefined, Object.create(null))).toBeGreaterThan(0);
});

test('a list that comes in the opposite order keeps its ties in order', () => {
  const rows = Array.from({ length: 99 }, (_, id) => ({ id, day: Math.floor(id / 3) }));
  const newestFirst = rows.map(({ id, day }) => (32 - day) * 3 + (id % 3));
  expect(sortItems(rows, ['day'], [true]).map((row: any) => row.id)).toEqual(newestFirst);
});

test('the key of a lone item is read all the same', () => {
  const key = vi.fn();
  expect(sortItems(['a'], [key], [])).toEqual(['a']);
  expect(key.mock.calls).toEqual([['a']]);
});
