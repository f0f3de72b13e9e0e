import { expect, test } from 'vitest';
import { chunkBy } from './chunkBy.js';

test('begins a run whenever the key changes', () => {
  expect(chunkBy(['a', 'b', 'cc', 'd'], (text) => text.length)).toEqual([['a', 'b'], ['cc'], ['d']]);
  expect(chunkBy([], String)).toEqual([]);
});

test('takes NaN for NaN, and undefined for a key', () => {
  expect(chunkBy([undefined, undefined, NaN, NaN, 0, -0, '0'], (n) => n)).toEqual([
    [undefined, undefined],
    [NaN, NaN],
    [0, -0],
    ['0'],
  ]);
});

test('reads any iterable, and passes the index', () => {
  expect(chunkBy(new Set('abc'), (_, index) => index >> 1)).toEqual([['a', 'b'], ['c']]);
});
