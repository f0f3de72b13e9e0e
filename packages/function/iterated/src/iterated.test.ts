import { expect, test } from 'vitest';
import { iterated } from './iterated.js';

const doubler = iterated((x: number) => x * 2);

test.each([
  [4, 5, 128],
  [3, 9, 1536],
  [3, 0, 3],
  [3, -1, 3],
  [3, 1.9, 6],
])('from %i, %d times, gives %i', (initial, count, expected) => {
  expect(doubler(initial, count)).toBe(expected);
});

test('goes to any depth, but refuses an endless count', () => {
  expect(iterated((n: number) => n + 1)(0, 200_000)).toBe(200_000);
  expect(() => doubler(1, Infinity)).toThrow(new RangeError('Cannot apply a function Infinity times'));
});

test('rejects what is not a function', () => {
  expect(() => iterated(1 as any)).toThrow(new TypeError('Expected a function'));
});
