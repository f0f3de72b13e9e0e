import { expect, test } from 'vitest';
import { floor } from './floor.js';

test('rounds toward negative infinity', () => {
  expect([floor(1.9), floor(-1.11, 1), floor(199, -2)]).toEqual([1, -1.2, 100]);
});

test('leaves a number that is already round, whatever its binary error', () => {
  expect(floor(4.35, 2)).toBe(4.35);
});
