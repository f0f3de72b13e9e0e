import { expect, test } from 'vitest';
import { maxKeyBy } from './maxKeyBy.js';

test('finds the first key of the highest rank', () => {
  expect(maxKeyBy({ a: 'test', bb: 'test' }, (key) => key.length)).toBe('bb');
  expect(maxKeyBy({ a: 0, bb: 0, cc: 0 }, 'length')).toBe('bb');
  expect(maxKeyBy({ length: 0, width: 0 })).toBe('width');
});

test('passes the index and the object', () => {
  const stock = { a: 1, b: 2 };
  const calls: unknown[] = [];
  maxKeyBy(stock, (...args) => calls.push(args));
  expect(calls).toEqual([
    ['a', 0, stock],
    ['b', 1, stock],
  ]);
});

test('takes the keys of a Map as they are', () => {
  expect(
    maxKeyBy(
      new Map([
        [9n, 'a'],
        [10n, 'b'],
      ]),
    ),
  ).toBe(10n);
});

test('gives undefined when no key has a rank', () => {
  expect(maxKeyBy(null)).toBeUndefined();
  expect(maxKeyBy({ a: 1 }, () => NaN)).toBeUndefined();
});
