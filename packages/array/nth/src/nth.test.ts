import { expect, test } from 'vitest';
import { nth } from './nth.js';

test('counts from either end', () => {
  expect(nth([4, 5, 6])).toBe(4);
  expect(nth([4, 5, 6], '1.9')).toBe(5);
  expect(nth([4, 5, 6], -3)).toBe(4);
});

test('finds nothing outside the list', () => {
  expect(nth({ '-1': 'a', length: 1 }, -2)).toBe(undefined);
  expect(nth(null, 0)).toBe(undefined);
});
