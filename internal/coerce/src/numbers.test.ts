import { expect, test } from 'vitest';
import { toFinite, toInteger, toLength, toNumber } from './index.js';

const { MAX_VALUE } = Number;

test.each([
  [-0, [-0, -0, -0, 0]],
  [-0.5, [-0.5, -0.5, 0, 0]],
  [' 2.5 ', [2.5, 2.5, 2, 2]],
  [undefined, [NaN, 0, 0, 0]],
  [Infinity, [Infinity, MAX_VALUE, MAX_VALUE, 4294967295]],
  [-Infinity, [-Infinity, -MAX_VALUE, -MAX_VALUE, 0]],
  [3n, [3, 3, 3, 3]],
  [Object(3n), [3, 3, 3, 3]],
  [Object(Symbol('a')), [NaN, 0, 0, 0]],
  [{ valueOf: () => Symbol('a') }, [NaN, 0, 0, 0]],
  [{ valueOf: 1, toString: () => '4' }, [4, 4, 4, 4]],
  [new Date(5), [5, 5, 5, 5]],
])('%o gives the number, finite number, integer and length %o', (value, expected) => {
  expect([toNumber(value), toFinite(value), toInteger(value), toLength(value)]).toEqual(expected);
});

test('a proxy of a boxed symbol is no number', () => {
  expect(toNumber(new Proxy(Object(Symbol('a')), {}))).toBeNaN();
});
