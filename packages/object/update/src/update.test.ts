import { expect, test } from 'vitest';
import { update } from './update.js';

test('replaces a value, or makes one from undefined', () => {
  expect(update({ a: [1] }, 'a[0]', (n) => n + 1)).toEqual({ a: [2] });
  expect(update({}, 'a[0]', String)).toEqual({ a: ['undefined'] });
});

test('does not call the updater for a missing object', () => {
  expect(update(null, 'a', () => expect.unreachable())).toBe(null);
});

test('keeps the value if there is no updater', () => {
  expect(update({ a: 1 }, 'a', undefined)).toEqual({ a: 1 });
});

test('counts the word "constructor" like any other', () => {
  expect(Object.entries(update({}, 'constructor', (n = 0) => n + 1))).toEqual([['constructor', 1]]);
});
