import { expect, test } from 'vitest';
import { toInteger } from './toInteger.js';

test('rounds toward zero, and stays finite', () => {
  expect([2.9, '-2.9', -0.5, -0, 'a', Infinity].map(toInteger)).toEqual([2, -2, 0, -0, 0, Number.MAX_VALUE]);
});
