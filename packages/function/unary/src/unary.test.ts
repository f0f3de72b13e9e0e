import { expect, test } from 'vitest';
import { unary } from './unary.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('passes this and at most one argument', () => {
  const made: any = unary(report);
  expect([made.call('self', 1, 2), made.call('self')]).toStrictEqual([['self', 1], ['self']]);
});

test('rejects what is not a function', () => {
  expect(() => unary(1 as any)).toThrow(new TypeError('Expected a function'));
});
