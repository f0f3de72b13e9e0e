import { expect, test } from 'vitest';
import { indexOf } from './indexOf.js';

test('searches from a position', () => {
  expect(indexOf([1, 2, 1], 1, -1)).toBe(2);
  expect(indexOf([1, 2, 1], 1, -9)).toBe(0);
  expect(indexOf([1], 1, 1)).toBe(-1);
  expect(indexOf(null, 1)).toBe(-1);
});

test('finds NaN, holes and either zero', () => {
  expect(indexOf([1, NaN], NaN)).toBe(1);
  expect(indexOf([1, , 2], undefined)).toBe(1);
  expect(indexOf([1], undefined)).toBe(-1);
  expect(indexOf([-0], 0)).toBe(0);
});

test('finds the items of a proxy that has only a get trap', () => {
  const items = [...'abc'.repeat(20)];
  expect(indexOf(new Proxy([], { get: (_, key) => items[key] }), 'b')).toBe(1);
});
