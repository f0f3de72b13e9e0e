import { expect, test, vi } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { mapAsync } from './mapAsync.js';

useFakeClock();
const boom = new Error('boom');

test('gives the results in the order of the items, whichever ends first', async () => {
  const results = mapAsync([30, 10, 20], (ms, index) => after(ms, `${index}:${ms}`));
  expect(await finish(results)).toEqual({ at: 30, value: ['0:30', '1:10', '2:20'] });
});

test('starts a call as soon as there is room for it', async () => {
  const results = mapAsync([30, 10, 10, 20], (ms) => after(ms, ms), { concurrency: 2 });
  expect(await finish(results)).toEqual({ at: 40, value: [30, 10, 10, 20] });
});

test('takes any iterable, plain results and thenables', async () => {
  // oxlint-disable-next-line no-thenable
  const thenable = (n) => ({ then: (resolve) => resolve(n * 2) });
  expect(await mapAsync(new Set([1, 2]), thenable)).toEqual([2, 4]);
  expect(await mapAsync(new Map([['a', 1]]), ([key, n]) => key + n)).toEqual(['a1']);
  expect(await mapAsync([], thenable)).toEqual([]);
});

test('reads an endless source on demand, and closes it at the first failure', async () => {
  const log = [];
  function* count() {
    try {
      for (let n = 0; ; n++) yield log.push(n);
    } finally {
      log.push('closed');
    }
  }
  const results = mapAsync(count(), (n) => (n === 2 ? after(5, boom) : after(50)), { concurrency: 2 });
  expect(await finish(results)).toEqual({ at: 5, error: boom });
  expect(log).toEqual([0, 1, 'closed']);
});

test('waits for an async source to close, and reports the failure rather than an error in closing', async () => {
  async function* source() {
    try {
      yield 1;
    } finally {
      await after(7, new Error('in closing'));
    }
  }
  expect(await finish(mapAsync(source(), () => after(1, boom), { concurrency: 1 }))).toEqual({
    at: 8,
    error: boom,
  });
});

test('does not wait for a source that is stuck on an item', async () => {
  async function* source() {
    yield 1;
    await new Promise(() => {});
  }
  expect(await finish(mapAsync(source(), () => after(1, boom)))).toEqual({ at: 1, error: boom });
  expect(await finish(mapAsync(source(), String, { signal: abortAfter(3) }))).toEqual({
    at: 3,
    error: 'stop',
  });
});

test('takes a throw for a rejection, and starts nothing after it', async () => {
  const fn = vi.fn(() => {
    throw boom;
  });
  await expect(mapAsync([1, 2], fn)).rejects.toBe(boom);
  expect(fn).toHaveBeenCalledTimes(1);
});

test('rejects when the source fails or breaks its protocol', async () => {
  const sourceOf = (key, next): any => ({ [key]: () => ({ next }) });
  await expect(
    mapAsync(
      sourceOf(Symbol.asyncIterator, () => Promise.reject(boom)),
      String,
    ),
  ).rejects.toBe(boom);
  await expect(
    mapAsync(
      sourceOf(Symbol.iterator, () => 1),
      String,
    ),
  ).rejects.toThrow("an iterator's result");
});

test('closes a generator that aborts the signal itself', async () => {
  const controller = new AbortController();
  const log = [];
  function* source() {
    try {
      controller.abort('stop');
      yield 1;
    } finally {
      log.push('closed');
    }
  }
  await expect(mapAsync(source(), (n) => log.push(n), controller)).rejects.toBe('stop');
  expect(log).toEqual(['closed']);
});

test('starts nothing when the signal has aborted already', async () => {
  const fn = vi.fn();
  await expect(mapAsync([1], fn, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  expect(fn).not.toHaveBeenCalled();
});
