import { expect, test, vi } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { withTimeout } from './withTimeout.js';

useFakeClock();

test('settles as the work does when that is in time', async () => {
  const boom = new Error('boom');
  expect(await finish(withTimeout(after(5, 'done'), 10))).toEqual({ at: 5, value: 'done' });
  expect(await finish(withTimeout(() => after(5, boom), 10))).toEqual({ at: 5, error: boom });
  await expect(withTimeout(() => JSON.parse('{'), 10)).rejects.toThrow(SyntaxError);
});

test('clears its timer as soon as the work is done', async () => {
  expect(await withTimeout(() => 1, 1000)).toBe(1);
  expect(vi.getTimerCount()).toBe(0);
});

test('rejects with a TimeoutError, aborts the signal with it, and ignores a later failure', async () => {
  let given;
  const { at, error } = await finish(
    withTimeout((signal) => ((given = signal), after(20, new Error('late'))), 10),
  );
  expect([at, error.name, error.message]).toEqual([10, 'TimeoutError', 'Timed out after 10 ms']);
  expect(given).toBeInstanceOf(AbortSignal);
  expect(given.reason).toBe(error);
});

test('passes an abort on to the function, and leaves the signal of finished work alone', async () => {
  const given = [];
  const work = (signal) => (given.push(signal), after(8));
  expect(await finish(withTimeout(work, 10, { signal: abortAfter(2) }))).toEqual({ at: 2, error: 'stop' });
  await finish(withTimeout(work, 10, { signal: abortAfter(9) }));
  expect(given.map(({ reason }) => reason)).toEqual(['stop', undefined]);
});

test('when aborted already, calls no function and leaves no promise unhandled', async () => {
  const [signal, fn] = [AbortSignal.abort('stop'), vi.fn()];
  await expect(withTimeout(fn, 10, { signal })).rejects.toBe('stop');
  expect(await finish(withTimeout(after(1, new Error('late')), 10, { signal }))).toEqual({
    at: 0,
    error: 'stop',
  });
  expect(fn).not.toHaveBeenCalled();
});

test('takes limits that are too long for one timer', async () => {
  expect((await finish(withTimeout(new Promise(() => {}), 2 ** 32))).at).toBe(2 ** 32);
  expect(await finish(withTimeout(after(5, 1), Infinity))).toEqual({ at: 5, value: 1 });
});
