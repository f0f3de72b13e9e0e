import { expect, test } from 'vitest';
import { constant } from './constant.js';

test('returns the same value each time, not a copy', () => {
  const value = {};
  const get = constant(value);
  expect(get()).toBe(value);
  expect(get(1)).toBe(value);
});
