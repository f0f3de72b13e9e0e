import { curry } from 'dashlet.curry';
import { partialRight } from 'dashlet.partialright';
import { expect, test } from 'vitest';
import { partial } from './partial.js';

const list = (...args: unknown[]) => args;
const _ = partial.placeholder;

test('puts preset arguments first, at every call', () => {
  const made = partial(list, 1, 2);
  expect([made(3), made()]).toEqual([
    [1, 2, 3],
    [1, 2],
  ]);
});

test('fills open positions in order, and leaves the others undefined', () => {
  const made = partial(list, _, 2, _);
  expect([made(1, 3, 4), made(1)]).toEqual([
    [1, 2, 3, 4],
    [1, 2, undefined],
  ]);
});

test('takes another placeholder', () => {
  partial.placeholder = '?';
  const made = partial(list, '?', _);
  partial.placeholder = _;
  expect(made(1)).toEqual([1, _]);
});

test('nests with the other wrappers', () => {
  expect(partial(partialRight(partial(list, _, 2), _, 6), 1, _, 4)(3, 5)).toEqual([1, 2, 3, 4, 5, 6]);
  expect((partial(curry(list, 4), 1) as any)(_, 3)(2)(4)).toEqual([1, 2, 3, 4]);
});

test('passes on this', () => {
  expect(
    partial(function (this: unknown, n: number) {
      return [this, n];
    }, 1).call('self'),
  ).toEqual(['self', 1]);
});

test('constructs a class with any number of arguments', () => {
  class Row extends Array {}
  const row = new (partial(Row as any, 1) as any)(2, 3, 4, 5, 6, 7, 8);
  expect(row).toStrictEqual(Row.of(1, 2, 3, 4, 5, 6, 7, 8));
});

test('rejects what is not a function', () => {
  expect(() => partial(1 as any)).toThrow(new TypeError('Expected a function'));
});
