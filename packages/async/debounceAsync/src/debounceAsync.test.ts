import { expect, test, vi } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { debounceAsync } from './debounceAsync.js';

useFakeClock();

/** Calls at each of these times, with the time. Gives what each call resolved to. */
async function callAt(times, debounced) {
  return (await finish(Promise.all(times.map((time) => after(time).then(() => debounced(time)))))).value;
}

test('gives the calls of a burst the result of one run, with the last arguments', async () => {
  const start = Date.now();
  const debounced = debounceAsync((time) => `${time} at ${Date.now() - start}`, 10);
  expect(await callAt([0, 6, 12, 30], debounced)).toEqual(['12 at 22', '12 at 22', '12 at 22', '30 at 40']);
});

test('lets no call wait longer than maxWait', async () => {
  expect(await callAt([0, 6, 12, 18], debounceAsync(Number, 10, { maxWait: 15 }))).toEqual([12, 12, 12, 18]);
  expect(await finish(debounceAsync(Number, Infinity, { maxWait: 2 ** 32 })(1))).toEqual({
    at: 2 ** 32,
    value: 1,
  });
});

test('gives a call that comes during a run a run of its own', async () => {
  expect(
    await callAt(
      [0, 15],
      debounceAsync((time) => after(100, time), 10),
    ),
  ).toEqual([0, 15]);
});

test('rejects every call of a run that throws', async () => {
  const parse = debounceAsync(JSON.parse, 10);
  const { value } = await finish(Promise.allSettled([parse('1'), parse('{')]));
  expect(value.map(({ reason }) => reason.name)).toEqual(['SyntaxError', 'SyntaxError']);
});

test('cancel rejects the waiting calls, needs no handler, and leaves the function usable', async () => {
  const fn = vi.fn(String);
  const debounced = debounceAsync(fn, 10);
  void debounced('forgotten');
  debounced.cancel();
  const cancelled = debounced('awaited');
  debounced.cancel();
  debounced.cancel();
  expect([debounced.pending(), vi.getTimerCount()]).toEqual([false, 0]);
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await finish(debounced('kept'))).toEqual({ at: 10, value: 'kept' });
  expect(fn).toHaveBeenCalledTimes(1);
});

test('flush runs now, with the last this', async () => {
  const debounced = debounceAsync(function (this: unknown) {
    return this;
  }, 10);
  const results = Promise.all([debounced.call('a'), debounced.call('b')]);
  expect(debounced.pending()).toBe(true);
  debounced.flush();
  debounced.flush();
  expect(await results).toEqual(['b', 'b']);
});

test('on abort, rejects the waiting and later calls', async () => {
  const debounced = debounceAsync(String, 10, { signal: abortAfter(4) });
  expect(await finish(debounced(1))).toEqual({ at: 4, error: 'stop' });
  await expect(debounced(2)).rejects.toBe('stop');
});

test('does not wait for a clock that was set back', async () => {
  const result = debounceAsync(String, 10)(1);
  vi.setSystemTime(Date.now() - 60_000);
  await vi.advanceTimersByTimeAsync(10);
  expect(await result).toBe('1');
});
