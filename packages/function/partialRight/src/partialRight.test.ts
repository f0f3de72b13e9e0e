import { expect, test } from 'vitest';
import { partialRight } from './partialRight.js';

const list = (...args: unknown[]) => args;
const _ = partialRight.placeholder;

test('puts preset arguments after those of the call', () => {
  expect(partialRight(list, 3, 4)(1, 2)).toEqual([1, 2, 3, 4]);
});

test('fills open positions with the last arguments', () => {
  const made = partialRight(list, _, 2, _);
  expect([made(0, 1, 3), made(1)]).toEqual([
    [0, 1, 2, 3],
    [1, 2, undefined],
  ]);
});

test('rejects what is not a function', () => {
  expect(() => partialRight(1 as any)).toThrow(new TypeError('Expected a function'));
});

test('puts a lone preset argument after any number of others, also with new', () => {
  const made = partialRight(list, 'end');
  expect([made(), made(1), made(1, 2), made(1, 2, 3)]).toEqual([
    ['end'],
    [1, 'end'],
    [1, 2, 'end'],
    [1, 2, 3, 'end'],
  ]);
  expect(new (partialRight(Date, 3) as any)(2001)).toEqual(new Date(2001, 3));
});
