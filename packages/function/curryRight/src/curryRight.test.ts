import { expect, test } from 'vitest';
import { curryRight } from './curryRight.js';

const list = (...args: unknown[]) => args;
const _ = curryRight.placeholder;

test('puts later calls first', () => {
  const made = curryRight(list, 3);
  expect([made(3)(2)(1), made(2, 3)(1), made(3)(0, 1, 2)]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
    [0, 1, 2, 3],
  ]);
});

test('fills open positions from the left, with the last arguments', () => {
  const made = curryRight(list, 3);
  expect([made(2, _)(1, 3), made(_, _, 3)(1)(2), made(_, 2, _)(_, 3)(1)]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
    [1, 2, 3],
  ]);
});

test('ignores the index when used with map', () => {
  expect([(a: number, b: number) => a - b].map<any>(curryRight)[0](5)(2)).toBe(-3);
});

test('rejects what is not a function', () => {
  expect(() => curryRight(null as any)).toThrow(new TypeError('Expected a function'));
});
