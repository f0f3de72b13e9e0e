import { expect, test } from 'vitest';
import { forEach } from './forEach.js';

test.each([[[0, null, false, 1]], [{ a: 0, b: null, c: false, d: 1 }]])(
  'stops at false alone, and returns %j',
  (collection) => {
    const seen = [];
    expect(forEach(collection, (value) => (seen.push(value), value))).toBe(collection);
    expect(seen).toEqual([0, null, false]);
  },
);

test('walks an object with a length as a list', () => {
  const seen = [];
  forEach({ length: 1, width: 2 }, (value, key) => seen.push([value, key]));
  expect(seen).toEqual([[undefined, 0]]);
});

test('returns null as it is', () => {
  expect(forEach(null, () => 1)).toBe(null);
});
