import { expect, test, vi } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { retry } from './retry.js';

useFakeClock();
const fail = (attempt) => Promise.reject(`failure ${attempt}`);

test('tries four times by default, and rejects with the last error with no wait after it', async () => {
  expect(await finish(retry(fail, { delay: 10 }))).toEqual({ at: 30, error: 'failure 4' });
  expect(await finish(retry(fail, { retries: 0 }))).toEqual({ at: 0, error: 'failure 1' });
});

test('gives the first result, and takes a throw for a rejection', async () => {
  const parse = (attempt) => JSON.parse(attempt < 3 ? '{' : '7');
  expect(await finish(retry(parse, { delay: 5 }))).toEqual({ at: 10, value: 7 });
});

test.each([
  [0, 100 + 200 + 400 + 800 + 1600 + 3200 + 6400 + 12_800 + 15_000],
  [0.5, 150 + 300 + 600 + 1200 + 2400 + 4800 + 9600 + 19_200 + 22_500],
])('backs off with jitter up to a ceiling, when the random number is %s', async (random, total) => {
  const spy = vi.spyOn(Math, 'random').mockReturnValue(random);
  const { at } = await finish(retry(fail, { retries: 9 }));
  spy.mockRestore();
  expect(at).toBe(total);
});

test('asks a function for each delay', async () => {
  const delay = vi.fn((attempt) => attempt * 2 ** 31);
  expect((await finish(retry(fail, { retries: 2, delay }))).at).toBe(3 * 2 ** 31);
  expect(delay.mock.calls).toEqual([
    [1, 'failure 1'],
    [2, 'failure 2'],
  ]);
});

test('stops when shouldRetry says so, and does not ask it after the last try', async () => {
  const shouldRetry = vi.fn(async (error, attempt) => attempt < 2);
  expect(await finish(retry(fail, { delay: 1, shouldRetry }))).toEqual({ at: 1, error: 'failure 2' });
  await finish(retry(fail, { retries: 0, shouldRetry }));
  expect(shouldRetry.mock.calls.flat()).toEqual(['failure 1', 1, 'failure 2', 2]);
});

test('rejects if a callback fails, or gives no delay', async () => {
  await expect(retry(fail, { shouldRetry: () => Promise.reject('no') })).rejects.toBe('no');
  await expect(retry(fail, { delay: () => NaN })).rejects.toThrow(/delay.*NaN/);
});

test.each([
  ['a wait', fail, { delay: Infinity }],
  ['a try', () => after(20, new Error('late')), {}],
  ['shouldRetry', fail, { shouldRetry: () => after(20, true) }],
])('rejects at once when it is aborted during %s', async (_, work, options) => {
  const fn = vi.fn(work);
  expect(await finish(retry(fn, { ...options, signal: abortAfter(5) }))).toEqual({ at: 5, error: 'stop' });
  expect(fn).toHaveBeenCalledTimes(1);
});

test('with no delay and no end, still lets timers run', async () => {
  const { error } = await finish(retry(fail, { retries: Infinity, delay: 0, signal: abortAfter(0) }));
  expect(error).toBe('stop');
});
