// The async methods under generated schedules of success, failure and abort. Vitest fails the run on any unhandled
// rejection, and `expectCleanEnd` looks for the rest of what could be left behind.
import { getEventListeners } from 'node:events';
import {
  debounceAsync,
  filterAsync,
  forEachAsync,
  limitAsync,
  mapAsync,
  memoizeAsync,
  retry,
  sleep,
  withTimeout,
} from 'dashlet';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { after, useFakeClock } from '../support/clock.js';

useFakeClock();
const SEEDED = { seed: 20_240_613, numRuns: 100 };

const job = fc.record({
  ms: fc.nat(5),
  ending: fc.constantFrom('resolve', 'resolve', 'resolve', 'resolve', 'return', 'return', 'reject', 'throw'),
});
const jobs = fc.array(job, { maxLength: 7 });
const abortAt = fc.option(fc.nat(12), { freq: 2 });
const concurrency = fc.constantFrom(1, 2, 3, Infinity);
const fails = ({ ending }) => ending === 'reject' || ending === 'throw';

/** Plays jobs, each of which gives or fails with its index, and records what happens. */
function createStage(plan, abortTime: number | null) {
  const controller = new AbortController();
  const { signal } = controller;
  if (abortTime !== null) setTimeout(() => controller.abort('stop'), abortTime);
  const stage = {
    signal,
    started: [] as number[],
    failed: [] as number[],
    running: 0,
    mostRunning: 0,
    startedAfterFailure: 0,
    play(index: number) {
      const { ms, ending } = plan[index];
      stage.started.push(signal.aborted ? NaN : index);
      stage.startedAfterFailure += stage.failed.length;
      stage.mostRunning = Math.max(stage.mostRunning, ++stage.running);
      const end = () => {
        stage.running--;
        if (!fails(plan[index])) return index;
        stage.failed.push(index);
        throw index;
      };
      return ending === 'return' || ending === 'throw' ? end() : after(ms).then(end);
    },
  };
  return stage;
}

/** Runs the clock out. Every promise must have settled, with no listener left on the signal. */
async function expectCleanEnd(signal: AbortSignal, promises: Promise<unknown>[]): Promise<any[]> {
  let outcomes;
  void Promise.allSettled(promises).then((all) => (outcomes = all));
  await vi.runAllTimersAsync();
  expect(outcomes).toBeDefined();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  return outcomes;
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

function sourceOf(count: number, isAsync: boolean) {
  const state = { isOpen: false };
  function* read() {
    state.isOpen = true;
    try {
      yield* upTo(count);
    } finally {
      state.isOpen = false;
    }
  }
  async function* readSlowly() {
    for (const index of read()) yield await after(index % 2, index);
  }
  return { state, items: isAsync ? readSlowly() : read() };
}

test.each([
  ['mapAsync', mapAsync, (count) => upTo(count)],
  ['filterAsync', filterAsync, (count) => upTo(count).slice(1)],
  ['forEachAsync', forEachAsync, () => undefined],
])(
  '%s keeps its limit and its order, and stops at a failure or an abort',
  async (_, method: any, resultFor) => {
    await fc.assert(
      fc.asyncProperty(jobs, concurrency, abortAt, fc.boolean(), async (plan, limit, abortTime, isAsync) => {
        const stage = createStage(plan, abortTime);
        const { state, items } = sourceOf(plan.length, isAsync);
        const [outcome] = await expectCleanEnd(stage.signal, [
          method(items, stage.play, { concurrency: limit, signal: stage.signal }),
        ]);
        expect(stage.mostRunning).toBeLessThanOrEqual(limit);
        expect([stage.started, stage.startedAfterFailure, state.isOpen]).toEqual([
          upTo(stage.started.length),
          0,
          false,
        ]);
        const expected = plan.some(fails)
          ? { status: 'rejected', reason: stage.failed[0] }
          : { status: 'fulfilled', value: resultFor(plan.length) };
        expect(
          abortTime === null ? [expected] : [expected, { status: 'rejected', reason: 'stop' }],
        ).toContainEqual(outcome);
      }),
      SEEDED,
    );
  },
);

test('forEachAsync without failFast runs everything, and gives every error', async () => {
  await fc.assert(
    fc.asyncProperty(jobs, concurrency, fc.boolean(), async (plan, limit, isAsync) => {
      const { signal, play, started } = createStage(plan, null);
      const done = forEachAsync(sourceOf(plan.length, isAsync).items, play, {
        concurrency: limit,
        signal,
        failFast: false,
      });
      const [{ reason }] = await expectCleanEnd(signal, [done]);
      expect([started, reason?.errors ?? []]).toEqual([
        upTo(plan.length),
        upTo(plan.length).filter((index) => fails(plan[index])),
      ]);
    }),
    SEEDED,
  );
});

/** What the job at an index comes to. */
const outcomeOf = (plan, index: number) =>
  fails(plan[index]) ? { status: 'rejected', reason: index } : { status: 'fulfilled', value: index };
const STOPPED = { status: 'rejected', reason: 'stop' };

/** Makes a call for each job, each `gap` ms after the one before. */
const callAll = (plan, gap: number, call) =>
  upTo(plan.length).map((index) => after(index * gap).then(() => call(index)));

test('limitAsync keeps its limit, starts calls in order, and gives each its own outcome', async () => {
  await fc.assert(
    fc.asyncProperty(jobs, concurrency, abortAt, fc.nat(2), async (plan, limit, abortTime, gap) => {
      const stage = createStage(plan, abortTime);
      const limited = limitAsync(stage.play, limit, stage);
      const outcomes = await expectCleanEnd(stage.signal, callAll(plan, gap, limited));
      const count = abortTime === null ? plan.length : stage.started.length;
      expect(stage.mostRunning).toBeLessThanOrEqual(limit);
      expect([stage.started, limited.active, limited.pending]).toEqual([upTo(count), 0, 0]);
      expect(outcomes).toEqual(plan.map((_, index) => (index < count ? outcomeOf(plan, index) : STOPPED)));
    }),
    SEEDED,
  );
});

test('debounceAsync gives each call the outcome of the first run that is not older', async () => {
  await fc.assert(
    fc.asyncProperty(
      jobs,
      abortAt,
      fc.nat(4),
      fc.nat(4),
      fc.nat(9),
      async (plan, abortTime, gap, wait, maxWait) => {
        const { signal, play, started } = createStage(plan, abortTime);
        const outcomes = await expectCleanEnd(
          signal,
          callAll(plan, gap, debounceAsync(play, wait, { maxWait, signal })),
        );
        const covering = upTo(plan.length).map((index) => started.find((run) => run >= index));
        expect(outcomes).toEqual(covering.map((run) => (run === undefined ? STOPPED : outcomeOf(plan, run))));
        expect(started).not.toContain(NaN);
      },
    ),
    SEEDED,
  );
});

test('memoizeAsync never has two runs under way, and starts none after a success', async () => {
  await fc.assert(
    fc.asyncProperty(jobs, fc.nat(4), async (plan, gap) => {
      const stage = createStage(plan, null);
      const load = memoizeAsync(() => stage.play(stage.started.length));
      await expectCleanEnd(
        stage.signal,
        callAll(plan, gap, () => load()),
      );
      expect(stage.mostRunning).toBeLessThanOrEqual(1);
      expect(stage.failed.slice(0, stage.started.length - 1)).toEqual(stage.started.slice(0, -1));
    }),
    SEEDED,
  );
});

test('retry tries one at a time, until a success, the last try or an abort', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(job, { minLength: 1, maxLength: 4 }),
      abortAt,
      fc.nat(3),
      async (drawn, abortTime, delay) => {
        // Most jobs succeed, which would leave little to retry.
        const plan = drawn.map((each) => (each.ending === 'resolve' ? { ...each, ending: 'reject' } : each));
        const stage = createStage(plan, abortTime);
        const tries = retry((attempt) => stage.play(attempt - 1), {
          retries: plan.length - 1,
          delay,
          signal: stage.signal,
        });
        const [outcome] = await expectCleanEnd(stage.signal, [tries]);
        const last = plan.findIndex((each, index) => !fails(each) || index === plan.length - 1);
        expect(
          abortTime === null ? [outcomeOf(plan, last)] : [outcomeOf(plan, last), STOPPED],
        ).toContainEqual(outcome);
        expect([stage.started, stage.mostRunning]).toEqual([
          upTo(Math.min(stage.started.length, last + 1)),
          1,
        ]);
      },
    ),
    SEEDED,
  );
});

test('withTimeout and sleep settle by whatever comes first', async () => {
  await fc.assert(
    fc.asyncProperty(job, abortAt, fc.nat(5), async (work, abortTime, ms) => {
      const { signal, play } = createStage([work], abortTime);
      const [timed, slept] = await expectCleanEnd(signal, [
        withTimeout(() => play(0), ms, { signal }),
        sleep(ms, { signal }),
      ]);
      // Of timers that are due together, the one that was set first fires first.
      const workTime = work.ending === 'return' || work.ending === 'throw' ? -1 : work.ms;
      const stopsBy = (time) => abortTime !== null && abortTime <= time;
      const unstopped = ms <= workTime ? { reason: { name: 'TimeoutError' } } : outcomeOf([work], 0);
      expect(timed).toMatchObject(stopsBy(Math.min(ms, workTime)) ? STOPPED : unstopped);
      expect(slept.status).toBe(stopsBy(ms) ? 'rejected' : 'fulfilled');
    }),
    SEEDED,
  );
});
