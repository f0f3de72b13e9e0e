import { expect, test } from 'vitest';
import { identity } from './identity.js';

test('returns the first argument itself', () => {
  const value = {};
  expect(identity(value, 1)).toBe(value);
  expect(identity()).toBe(undefined);
});
