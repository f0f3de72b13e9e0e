import { expect, test } from 'vitest';
import { hasIn } from './hasIn.js';

test('follows inherited properties, those of primitives too', () => {
  expect(hasIn(Object.create({ a: { b: undefined } }), 'a.b')).toBe(true);
  expect(hasIn({ name: 'x' }, 'name.trim')).toBe(true);
});

test('counts a hole, but no index past the end', () => {
  expect([0, 2].map((index) => hasIn([, 1], index))).toEqual([true, false]);
});

test('finds nothing in null, or at an empty path', () => {
  expect(hasIn({ a: null }, 'a.b')).toBe(false);
  expect(hasIn(null, 'a')).toBe(false);
  expect(hasIn({}, [])).toBe(false);
});
