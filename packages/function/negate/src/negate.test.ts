import { expect, test } from 'vitest';
import { negate } from './negate.js';

test('gives a boolean, from all the arguments and this', () => {
  const made = negate(function (this: any, a: number, b: number) {
    return this.total - a - b;
  });
  expect([made.call({ total: 3 }, 1, 2), made.call({ total: 4 }, 1, 2)]).toEqual([true, false]);
});

test('rejects what is not a function', () => {
  expect(() => negate(1 as any)).toThrow(new TypeError('Expected a function'));
});
