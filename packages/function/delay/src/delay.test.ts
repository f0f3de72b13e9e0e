import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { delay } from './delay.js';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
});
afterEach(() => {
  vi.useRealTimers();
});

test.each([
  [25, 25],
  ['25', 25],
  [25n, 25],
  [NaN, 0],
])('takes %s as a wait of %i', (wait, expected) => {
  const runs: unknown[] = [];
  delay((...args) => runs.push([Date.now(), ...args]), wait as any, 'a', 'b');
  vi.runAllTimers();
  expect(runs).toEqual([[expected, 'a', 'b']]);
});

test('can be cleared', () => {
  clearTimeout(delay(() => {}, 5));
  expect(vi.getTimerCount()).toBe(0);
});

test('rejects what is not a function', () => {
  expect(() => delay('code' as any, 1)).toThrow(new TypeError('Expected a function'));
});
