import { expect, test } from 'vitest';
import { curry } from './curry.js';

const list = (...args: unknown[]) => args;
const _ = curry.placeholder;

test('takes its arguments in any grouping, and passes extra ones', () => {
  const made = curry(list, 3);
  expect([made(1)(2)(3), made(1, 2)()(3), made(1)(2, 3, 4)]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
    [1, 2, 3, 4],
  ]);
});

test('steps can be reused', () => {
  const step = curry(list, 3)(_, 2);
  expect([step(1)(3), step(4, 5)]).toEqual([
    [1, 2, 3],
    [4, 2, 5],
  ]);
});

test('fills open positions from the left', () => {
  expect(curry(list, 3)(_, 2)(_, 3)(_)(1)).toEqual([1, 2, 3]);
  expect(curry(list, 3)(_, _, _)(1)(2)(3)).toEqual([1, 2, 3]);
});

test('passes a position that was never filled as the placeholder', () => {
  expect(curry(list, 2)(_, 2, 3)).toEqual([_, 2, 3]);
});

test('takes the placeholder of the method when made, or its own', () => {
  const early = curry(list, 2);
  curry.placeholder = '?';
  const late = curry(list, 2);
  curry.placeholder = _;
  expect([early('?', 2), late('?', 2)(1), late(_, 2)]).toEqual([
    ['?', 2],
    [1, 2],
    [_, 2],
  ]);
  early.placeholder = '*';
  expect(early('*')('*', 2)(1)).toEqual([1, 2]);
});

test('constructs a class when the last call uses new', () => {
  const Step = curry(Map as any, 1)() as any;
  expect(new Step([[1, 2]])).toEqual(new Map([[1, 2]]));
});

test('uses the receiver of the last call', () => {
  const made: any = curry(function (this: unknown) {
    return this;
  }, 2);
  expect(made.call('first', 1).call('last', 2)).toBe('last');
});

test('ignores the index when used with map', () => {
  expect([(a: number, b: number) => a - b].map<any>(curry)[0](5)(2)).toBe(3);
});

test('curries a curried function one layer at a time', () => {
  expect(curry(curry(list, 3), 2)(1)(2)(3)).toEqual([1, 2, 3]);
});

test('rejects what is not a function', () => {
  expect(() => curry(null as any)).toThrow(new TypeError('Expected a function'));
});
