import { expect, test, vi } from 'vitest';
import { once } from './once.js';

test('runs once, with the first arguments and receiver', () => {
  const fn = vi.fn(function (this: any, n) {
    return this.base + n;
  });
  const made = once(fn);
  expect([made.call({ base: 1 }, 2), made.call({ base: 5 }, 6)]).toEqual([3, 3]);
  expect(fn).toHaveBeenCalledTimes(1);
});

test('does not try again after an error', () => {
  const made = once(() => {
    throw new RangeError('first');
  });
  expect(made).toThrow('first');
  expect(made()).toBe(undefined);
});

test('gives undefined to a call from inside the first', () => {
  const made: () => unknown = once(() => [made()]);
  expect(made()).toEqual([undefined]);
});

test('rejects what is not a function', () => {
  expect(() => once(1 as any)).toThrow(new TypeError('Expected a function'));
});
