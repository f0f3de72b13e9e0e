import { expect, test, vi } from 'vitest';
import { find } from './find.js';

const isOdd = (value) => value % 2 === 1;

test.each([
  ['an array', () => [1, 2, 3, 4]],
  ['an object', () => ({ a: 1, b: 2, c: 3, d: 4 })],
  ['an iterator', () => [1, 2, 3, 4].values()],
])('searches %s from an index, counted from the end if negative', (_, make) => {
  expect([0, 1, 3, -1, -2, -9].map((start) => find(make(), isOdd, start))).toEqual([
    1,
    3,
    undefined,
    undefined,
    3,
    1,
  ]);
});

test('stops at the first match', () => {
  const passes = vi.fn(isOdd);
  find({ a: 2, b: 3, c: 5 }, passes);
  expect(passes.mock.calls.map(([, key]) => key)).toEqual(['a', 'b']);
});

test('finds nothing in null', () => {
  expect(find(null, isOdd)).toBe(undefined);
});

test('reads no item of an array before the start', () => {
  const list = Object.defineProperty([0, 8, 12], 0, {
    get() {
      throw new Error('read');
    },
  });
  expect(find(list, (size) => size > 5, 1)).toBe(8);
});
