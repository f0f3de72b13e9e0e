import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { throttle } from './throttle.js';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
});
afterEach(() => {
  vi.useRealTimers();
});

test.each([
  [
    'runs at once, then once a period',
    undefined,
    [
      [0, 0],
      [10, 8],
      [22, 12],
    ],
  ],
  [
    'without leading, waits for the first period',
    { leading: false },
    [
      [10, 8],
      [22, 12],
    ],
  ],
  [
    'without trailing, drops the calls within a period',
    { trailing: false },
    [
      [0, 0],
      [12, 12],
    ],
  ],
])('%s', (_, options, expected) => {
  const runs: number[][] = [];
  const made = throttle((calledAt: number) => runs.push([Date.now(), calledAt]), 10, options);
  for (const time of [0, 4, 8, 12]) setTimeout(() => made(time), time);
  vi.runAllTimers();
  expect(runs).toEqual(expected);
});

test('can be asked, flushed and cancelled', () => {
  const made = throttle((n: number) => n, 10);
  expect([made(1), made.pending(), made(2), made.pending(), made.flush()]).toEqual([1, false, 1, true, 2]);
  made.cancel();
  expect(made(3)).toBe(3);
});

test('rejects what is not a function', () => {
  expect(() => throttle(1 as any)).toThrow(new TypeError('Expected a function'));
});
