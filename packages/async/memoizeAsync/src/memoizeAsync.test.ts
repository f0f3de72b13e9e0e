import { expect, test, vi } from 'vitest';
import { after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { memoizeAsync } from './memoizeAsync.js';

useFakeClock();

/** A function that gives the number of its run after 10 ms. */
function counting(options?) {
  let runs = 0;
  return memoizeAsync((..._args) => after(10, ++runs), options);
}

const valueOf = async (...calls) => (await finish(Promise.all(calls))).value;

test('shares a run that is under way, and then keeps its result', async () => {
  const load = counting();
  expect(await valueOf(load('a', 1), load('a', 1), load('a'), load('a', 2))).toEqual([1, 1, 2, 3]);
  expect(await finish(load('a', 1))).toEqual({ at: 0, value: 1 });
});

test('forgets a rejection or a throw before its callers hear of it', async () => {
  const texts = ['{', '7'];
  const load = memoizeAsync(() => JSON.parse(texts.shift()));
  expect(await load().catch(() => load())).toBe(7);
});

test('counts maxAge from when the result arrived', async () => {
  const load = counting({ maxAge: 5 });
  expect(
    await valueOf(
      load(),
      after(8).then(() => load()),
      after(14).then(() => load()),
    ),
  ).toEqual([1, 1, 1]);
  vi.advanceTimersByTime(1);
  expect(await valueOf(load())).toEqual([2]);
});

test('drops the least recently used result, but never a run that is under way', async () => {
  const load = counting({ maxSize: 1 });
  expect(await valueOf(load('a'), load('b'), load('a'))).toEqual([1, 2, 1]);
  expect(await valueOf(load('b'), load('a'))).toEqual([2, 3]);
});

test('clear forgets a run that is under way, whose end then disturbs nothing', async () => {
  const runs = [after(20, 'old'), after(10, 'new')];
  const load = memoizeAsync(() => runs.shift());
  const old = load();
  load.clear();
  expect(await valueOf(old, load())).toEqual(['old', 'new']);
  expect(await load()).toBe('new');
});

test('may call itself', async () => {
  const fibonacci = memoizeAsync(async (n) =>
    n < 2 ? n : (await fibonacci(n - 1)) + (await fibonacci(n - 2)),
  );
  expect(await fibonacci(70)).toBe(190_392_490_709_135);
});
