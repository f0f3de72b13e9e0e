import { expect, test } from 'vitest';
import { toLength } from './toLength.js';

test('rounds down, and stops at the limits of an array', () => {
  expect([2.9, -1, -0, null, Infinity].map(toLength)).toEqual([2, 0, 0, 0, 4294967295]);
});
