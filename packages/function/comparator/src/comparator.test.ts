import { expect, test } from 'vitest';
import { comparator } from './comparator.js';

test('sorts by a test', () => {
  expect([0, 1, -2].sort(comparator((x, y) => x <= y))).toEqual([-2, 0, 1]);
});

test('takes ties as equal, with a strict test or not', () => {
  for (const compare of [comparator<number>((x, y) => x < y), comparator<number>((x, y) => x <= y)]) {
    expect([compare(1, 2), compare(2, 2), compare(2, 1)]).toEqual([-1, 0, 1]);
  }
});

test('rejects what is not a function', () => {
  expect(() => comparator(1 as any)).toThrow(new TypeError('Expected a function'));
});
