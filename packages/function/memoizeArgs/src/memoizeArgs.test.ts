import { expect, test, vi } from 'vitest';
import { useFakeClock } from '../../../../tests/support/clock.js';
import { memoizeArgs } from './memoizeArgs.js';

useFakeClock();

/** A function that gives the number of the run whose result it has. */
function counting(options?) {
  let runs = 0;
  return memoizeArgs((..._args) => ++runs, options);
}

test('matches on each argument and on their count', () => {
  const [run, object] = [counting(), {}];
  const calls = [[], [undefined], [1, 2], [1], ['1'], [object], [{}], [NaN], [0], [-0]];
  expect(calls.map((args) => run(...args))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(calls.map((args) => run(...args))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect([run(object), run({})]).toEqual([6, 11]);
});

test('drops the least recently used', () => {
  const run = counting({ maxSize: 2 });
  expect([...'abacab'].map((key) => run(key))).toEqual([1, 2, 1, 3, 1, 4]);
  const never = counting({ maxSize: 0 });
  expect([never(), never()]).toEqual([1, 2]);
});

test('keeps 1,000 results unless it is told otherwise', () => {
  const [bounded, endless] = [counting(), counting({ maxSize: Infinity })];
  for (let n = 0; n <= 1000; n++) [bounded, endless].forEach((run) => run(n));
  expect([bounded(1), bounded(0), endless(0)]).toEqual([2, 1002, 1]);
});

test('lets a result expire, however often it is used, with no timer', () => {
  const run = counting({ maxAge: 10 });
  const at = (step) => (vi.advanceTimersByTime(step), run());
  expect([at(0), at(9), at(1), vi.getTimerCount()]).toEqual([1, 1, 2, 0]);
  vi.setSystemTime(Date.now() - 60_000);
  expect(run()).toBe(3);
});

test('remembers undefined and not a throw, passes on this, and clears', () => {
  const fn = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
  const run = memoizeArgs(fn);
  expect(() => run()).toThrow(SyntaxError);
  run.call('first');
  run.call('second');
  run.clear();
  run.call('third');
  expect(fn.mock.contexts).toEqual([undefined, 'first', 'third']);
});

test('may call itself while its results are being dropped', () => {
  const fibonacci = memoizeArgs((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { maxSize: 3 });
  expect(fibonacci(70)).toBe(190_392_490_709_135);
});
