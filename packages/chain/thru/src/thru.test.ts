import { expect, test } from 'vitest';
import { thru } from './thru.js';

test('returns what the function makes of the value', () => {
  expect(thru(2, (...args) => args)).toEqual([2]);
});
