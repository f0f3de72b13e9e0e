import { expect, test } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { filterAsync } from './filterAsync.js';

useFakeClock();

test('keeps the order of the items, whichever test ends first', async () => {
  const kept = filterAsync([30, 15, 10, 20], (ms) => after(ms, ms % 10 === 0), { concurrency: 2 });
  expect(await finish(kept)).toEqual({ at: 45, value: [30, 10, 20] });
});

test('keeps falsy items, and reads an async source', async () => {
  async function* source() {
    yield* [undefined, 0, null];
  }
  expect(await filterAsync(source(), (_, index) => index < 2)).toStrictEqual([undefined, 0]);
});

test('rejects at the first failure, or when it is aborted', async () => {
  const boom = new Error('boom');
  expect(await finish(filterAsync([1], () => after(5, boom)))).toEqual({ at: 5, error: boom });
  expect(await finish(filterAsync([9], after, { signal: abortAfter(2) }))).toEqual({ at: 2, error: 'stop' });
});
