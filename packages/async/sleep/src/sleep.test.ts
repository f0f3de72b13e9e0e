import { expect, test } from 'vitest';
import { abortAfter, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { sleep } from './sleep.js';

useFakeClock();

test.each([0, 25, 2 ** 31, 2 ** 33 + 1])('waits %d ms', async (ms) => {
  expect(await finish(sleep(ms))).toEqual({ at: ms, value: undefined });
});

test.each([25, 2 ** 33, Infinity])(
  "rejects with the signal's reason, and ends a wait of %d ms",
  async (ms) => {
    const start = Date.now();
    expect(await finish(sleep(ms, { signal: abortAfter(5) }))).toEqual({ at: 5, error: 'stop' });
    expect(Date.now() - start).toBe(5);
  },
);

test('rejects with an AbortError for an older signal that has no reason', async () => {
  const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
  await expect(sleep(5, { signal })).rejects.toMatchObject({ name: 'AbortError' });
});

test('works as the callback of map', async () => {
  expect((await finish(Promise.all([3, 9].map(sleep)))).at).toBe(9);
});
