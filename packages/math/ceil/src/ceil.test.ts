import { expect, test } from 'vitest';
import { ceil } from './ceil.js';

test('rounds toward positive infinity', () => {
  expect([ceil(1.1), ceil(-1.19, 1), ceil(101, -2)]).toEqual([2, -1.1, 200]);
});

test('leaves a number that is already round, whatever its binary error', () => {
  expect(ceil(1.1, 2)).toBe(1.1);
});
