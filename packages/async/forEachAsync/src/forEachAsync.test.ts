import { expect, test, vi } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { forEachAsync } from './forEachAsync.js';

useFakeClock();
const [first, second] = [new Error('first'), new Error('second')];

test('runs one call after another with a concurrency of 1, and resolves to nothing', async () => {
  const log = [];
  const done = forEachAsync([20, 10], async (ms) => log.push(await after(ms, ms)), { concurrency: 1 });
  expect(await finish(done)).toEqual({ at: 30, value: undefined });
  expect(log).toEqual([20, 10]);
});

test('stops at the first failure by default', async () => {
  const fn = vi.fn((outcome) => after(5, outcome));
  expect(await finish(forEachAsync([first, 1], fn, { concurrency: 1 }))).toEqual({ at: 5, error: first });
  expect(fn).toHaveBeenCalledTimes(1);
});

test('with failFast off, runs all and gives the errors in the order of the items', async () => {
  const jobs = [() => after(20, first), () => after(30), () => after(10, second)];
  const { at, error } = await finish(forEachAsync(jobs, (job) => job(), { failFast: false }));
  expect(error).toBeInstanceOf(AggregateError);
  expect([at, error.errors, error.message]).toEqual([30, [first, second], '2 of the items failed']);
});

test('with failFast off, counts a failure of the source among the errors, and still heeds the signal', async () => {
  function* source() {
    yield first;
    throw second;
  }
  const run = (signal?) =>
    finish(forEachAsync(source(), (error) => after(5, error), { failFast: false, signal }));
  expect((await run()).error.errors).toEqual([first, second]);
  expect(await run(abortAfter(2))).toEqual({ at: 2, error: 'stop' });
});

test.each([
  ['at once', () => {}],
  ['later', async () => {}],
])('never reads ahead of its limit over a long source, with calls that end %s', async (_, work) => {
  let [read, started, mostAhead] = [0, 0, 0];
  function* source() {
    while (read < 100_000) yield read++;
  }
  const visit = () => {
    mostAhead = Math.max(mostAhead, read - started++);
    return work();
  };
  await forEachAsync(source(), visit, { concurrency: 4 });
  expect([started, mostAhead]).toEqual([100_000, 1]);
});
