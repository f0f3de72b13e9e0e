import { expect, test } from 'vitest';
import { fnull } from './fnull.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('protects a function from null', () => {
  const safeLength = fnull((list: number[]) => list.length, []);
  expect([safeLength([1, 2, 3]), safeLength(null)]).toEqual([3, 0]);
});

test('fills missing arguments, and keeps falsy and further ones', () => {
  const made = fnull(report, 'a', 'b');
  expect([made.call('self'), made.call('self', 0, undefined, null)]).toEqual([
    ['self', 'a', 'b'],
    ['self', 0, 'b', null],
  ]);
});

test('rejects what is not a function', () => {
  expect(() => fnull(1 as any)).toThrow(new TypeError('Expected a function'));
});
