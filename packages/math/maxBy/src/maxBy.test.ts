import { expect, test, vi } from 'vitest';
import { maxBy } from './maxBy.js';

test('returns the first item of the highest rank', () => {
  const rows = [{}, { a: { b: 2 } }, { a: { b: 2 } }, { a: { b: 1 } }];
  expect(maxBy(rows, 'a.b')).toBe(rows[1]);
});

test('passes the item alone, and gives undefined if nothing ranks', () => {
  const rank = vi.fn();
  expect(maxBy(['a'], rank)).toBe(undefined);
  expect(rank.mock.calls).toEqual([['a']]);
});

test('does not look at the shorthand when there is nothing to rank', () => {
  expect(maxBy([], [Object.create(null), 1])).toBeUndefined();
});
