import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { debounce } from './debounce.js';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
});
afterEach(() => {
  vi.useRealTimers();
});

/** Calls at each of the given times, and lists `[time of run, time of its call]`. */
function runsFor(times: number[], options?: object) {
  const runs: number[][] = [];
  const made = debounce((calledAt: number) => runs.push([Date.now(), calledAt]), 10, options);
  for (const time of times) setTimeout(() => made(time), time);
  vi.runAllTimers();
  return runs;
}

test.each([
  [
    'runs the last call of each burst',
    [0, 4, 8, 40],
    undefined,
    [
      [18, 8],
      [50, 40],
    ],
  ],
  ['with leading, runs a lone call once', [0], { leading: true }, [[0, 0]]],
  [
    'with leading, runs both ends of a burst',
    [0, 4],
    { leading: true },
    [
      [0, 0],
      [14, 4],
    ],
  ],
  ['without trailing, runs the first call only', [0, 4, 8], { leading: true, trailing: false }, [[0, 0]]],
  [
    'with maxWait, runs during a steady stream',
    [0, 8, 16, 24],
    { maxWait: 20 },
    [
      [20, 16],
      [34, 24],
    ],
  ],
])('%s', (_, times, options, expected) => {
  expect(runsFor(times, options)).toEqual(expected);
});

test('uses the latest receiver, and returns the latest result', () => {
  const made = debounce(function (this: any) {
    return this.id;
  }, 10);
  expect([made.call({ id: 1 }), made.call({ id: 2 })]).toEqual([undefined, undefined]);
  vi.advanceTimersByTime(10);
  expect(made.call({ id: 3 })).toBe(2);
});

test('cancel drops the call and its timer', () => {
  const fn = vi.fn();
  const made = debounce(fn, 10);
  made();
  made.cancel();
  expect([vi.getTimerCount(), made.pending(), made.flush()]).toEqual([0, false, undefined]);
  expect(fn).not.toHaveBeenCalled();
});

test('flush runs the call now and not again', () => {
  const fn = vi.fn((n) => n);
  const made = debounce(fn, 10);
  made(1);
  expect([made.pending(), made.flush(), made.pending(), made.flush()]).toEqual([true, 1, false, 1]);
  vi.runAllTimers();
  expect(fn).toHaveBeenCalledTimes(1);
});

test('nothing is pending after a leading run, or where there is no trailing one', () => {
  const both = debounce(() => {}, 10, { leading: true });
  const first = debounce(() => {}, 10, { leading: true, trailing: false });
  const states = [1, 2].map(() => (both(), first(), [both.pending(), first.pending()]));
  expect(states).toEqual([
    [false, false],
    [true, false],
  ]);
});

test('a call from inside a run starts a new wait', () => {
  const runs: number[] = [];
  const made = debounce(() => {
    if (runs.push(Date.now()) < 3) made();
  }, 10);
  made();
  vi.runAllTimers();
  expect(runs).toEqual([10, 20, 30]);
});

test('does not wait for a clock that was set back', () => {
  const made = debounce(() => {}, 10);
  made();
  vi.setSystemTime(-3_600_000);
  vi.advanceTimersByTime(10);
  expect(made.pending()).toBe(false);
});

test('keeps to maxWait while the thread is too busy for timers', () => {
  const made = debounce((n: number) => n, 10, { maxWait: 20 });
  made(1);
  vi.setSystemTime(25);
  expect([made(2), vi.getTimerCount()]).toEqual([2, 1]);
});

test.each([
  ['10', 10],
  [10n, 10],
  [Symbol.iterator, 0],
  [undefined, 0],
])('takes %s as a wait of %i', (wait, expected) => {
  debounce(() => {}, wait as any)();
  vi.runAllTimers();
  expect(Date.now()).toBe(expected);
});

test('rejects what is not a function', () => {
  expect(() => debounce(1 as any)).toThrow(new TypeError('Expected a function'));
});
