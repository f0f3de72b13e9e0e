import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { defer } from './defer.js';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
});
afterEach(() => {
  vi.useRealTimers();
});

test('runs on the next timer, with the arguments', () => {
  const fn = vi.fn();
  defer(fn, 'a', 'b');
  expect(fn).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(fn.mock.calls).toEqual([['a', 'b']]);
});

test('can be cleared', () => {
  clearTimeout(defer(() => {}));
  expect(vi.getTimerCount()).toBe(0);
});

test('rejects what is not a function', () => {
  expect(() => defer('code' as any)).toThrow(new TypeError('Expected a function'));
});
