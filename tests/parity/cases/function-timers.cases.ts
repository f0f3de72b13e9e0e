import fc from 'fast-check';
import { vi } from 'vitest';
import { anything, arrayOf, json, mostly } from '../../support/values.js';
import { call, spyOf, type Case, type Cases } from '../case.js';

function withFakeTimers(start: number, action: () => unknown): unknown {
  vi.useFakeTimers({ now: start, toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  try {
    return action();
  } finally {
    vi.useRealTimers();
  }
}

const wait = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(10, 10, 20, 0, 1, 7.5) },
  fc.constantFrom<unknown>('10', -5, NaN, null, undefined, Symbol.iterator),
);
const flag = fc.constantFrom<unknown>(true, true, false, false, undefined, 1);
const options = mostly(
  fc.record(
    { leading: flag, trailing: flag, maxWait: fc.oneof(fc.constantFrom(15, 25, 40), wait) },
    { requiredKeys: [] },
  ),
);
const step = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(fc.constant('call')) },
  { weight: 8, arbitrary: fc.tuple(fc.constant('pass'), fc.constantFrom(1, 3, 5, 9, 10, 11, 25)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('jump'), fc.constantFrom(-100, -3, 4, 12, 100)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('flush', 'cancel')) },
);
/** What the function does on each of its first runs, besides being logged. */
const reactions = arrayOf(
  fc.oneof(fc.constantFrom('call', 'flush', 'cancel', 'jump', 'throw'), fc.constant('nothing')),
  4,
);

const schedule: Case = {
  args: fc.tuple(
    wait,
    options,
    fc.array(step, { maxLength: 30, size: 'max' }),
    reactions,
    fc.constantFrom(0, 1.7e12),
  ),
  run: (method, [milliseconds, settings, steps, inside, start]) =>
    withFakeTimers(start, () => {
      const log: unknown[] = [];
      let calls = 0;
      let runs = 0;
      const actions: Record<string, (amount?: number) => unknown> = {
        call: () => made.call({ call: ++calls }, calls),
        pass: (amount) => void vi.advanceTimersByTime(amount!),
        jump: (amount = 12) => void vi.setSystemTime(Date.now() + amount),
        flush: () => made.flush(),
        cancel: () => made.cancel(),
        nothing() {},
        throw() {
          throw new RangeError('from the function');
        },
      };
      function logged(this: unknown, ...args: unknown[]) {
        log.push(['run', Date.now() - start, this, args]);
        log.push(actions[inside[runs++] ?? 'nothing']());
        return args[0];
      }
      const made = method(logged, milliseconds, settings);
      for (const [name, amount] of [...steps, ['pass', 200]]) {
        try {
          log.push([name, actions[name](amount), vi.getTimerCount()]);
        } catch (error) {
          log.push([name, error]);
        }
      }
      return log;
    }),
};

/** Notes when the function has run, unless its timer is cleared first. */
function timed({ args }: Case): Case {
  return {
    args: fc.tuple(args, fc.boolean()),
    run: (method, [given, clears]) =>
      withFakeTimers(0, () => {
        const timer = method(...given);
        if (clears) clearTimeout(timer);
        vi.runAllTimers();
        return Date.now();
      }),
  };
}

const task = mostly(spyOf(() => 1));

export default {
  debounce: [schedule, call(anything, anything, anything)],
  throttle: [schedule, call(anything, anything, anything)],
  delay: timed(call(task, wait, json, json)),
  defer: timed(call(task, json, json)),
} satisfies Cases;
