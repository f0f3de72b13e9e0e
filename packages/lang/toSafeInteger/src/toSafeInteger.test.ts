import { expect, test } from 'vitest';
import { toSafeInteger } from './toSafeInteger.js';

test('rounds toward zero, and stops at the safe limits', () => {
  expect([-1.9, -0, NaN, 2 ** 53, -Infinity].map(toSafeInteger)).toEqual([
    -1, -0, 0, 9007199254740991, -9007199254740991,
  ]);
});
