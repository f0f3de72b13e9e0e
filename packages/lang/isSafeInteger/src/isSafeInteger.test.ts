import { expect, test } from 'vitest';
import { isSafeInteger } from './isSafeInteger.js';

test('accepts exact whole numbers only', () => {
  expect([0, 1 - 2 ** 53, -(2 ** 53), 0.5, '1', 1n].filter(isSafeInteger)).toEqual([0, -9007199254740991]);
});
