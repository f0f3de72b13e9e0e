import { expect, test } from 'vitest';
import { pullAllWith } from './pullAllWith.js';

test('passes the item first, and works in place', () => {
  const list = [1, 5, 9];
  expect(pullAllWith(list, [4], (item, value) => item > value)).toBe(list);
  expect(list).toStrictEqual([1]);
});

test('works without a comparator or a list', () => {
  expect(pullAllWith([1, 2], [2])).toStrictEqual([1]);
  expect(pullAllWith(null, [2], Object.is)).toBe(null);
});

test('leaves the list whole if the comparator throws', () => {
  const list = [{ id: 1 }, null];
  expect(() => pullAllWith(list, [1], (item, id) => item.id === id)).toThrow(TypeError);
  expect(list).toStrictEqual([{ id: 1 }, null]);
});
