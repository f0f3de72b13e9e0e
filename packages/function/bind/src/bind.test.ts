import { expect, test } from 'vitest';
import { bind } from './bind.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('fixes this, even to null or a primitive', () => {
  expect([bind(report, null).call({}, 1), bind(report, 7, 1).call({}, 2)]).toEqual([
    [null, 1],
    [7, 1, 2],
  ]);
});

test('keeps positions open', () => {
  expect(bind(report, 'self', bind.placeholder, 2)(1, 3)).toEqual(['self', 1, 2, 3]);
});

test('cannot be rebound, but takes more arguments', () => {
  expect(bind(bind(report, 'first', 1), 'second', 2)(3)).toEqual(['first', 1, 2, 3]);
});

test('constructs with new, leaving the receiver out', () => {
  expect(new (bind(Date, {}) as any)(5)).toEqual(new Date(5));
  expect(new (bind(Date as any, {}, 2001) as any)(3)).toEqual(new Date(2001, 3));
});

test('rejects what is not a function', () => {
  expect(() => bind(1 as any, {})).toThrow(new TypeError('Expected a function'));
});
