import fc from 'fast-check';
import { vi } from 'vitest';
import { anything, arrayOf, fresh, position, primitive, smallInteger } from '../../support/values.js';
import type { Case, Cases } from '../case.js';
import { replacing, using } from './generators.js';

/** Stands in generated arguments for the placeholder. */
const OPEN = '_';
const args = arrayOf(fc.oneof(fc.nat(3), fc.constant(OPEN), primitive), 4);
const calls = fc.array(fc.tuple(fc.constantFrom('plain', 'method'), args), { minLength: 1, maxLength: 5 });
const callsAndNews = fc.array(fc.tuple(fc.constantFrom('plain', 'method', 'new'), args), {
  minLength: 1,
  maxLength: 3,
});

/** Makes a function that reports how it was called, and how often. */
function reporter() {
  let count = 0;
  return function report(this: unknown, ...received: unknown[]) {
    const receiver = this instanceof report ? 'new' : this === globalThis ? undefined : this;
    return { count: ++count, receiver, received };
  };
}

function drive(made: any, steps: [string, unknown[]][]) {
  return steps.map(([how, values]) =>
    how === 'new' ? new made(...values) : made.apply(how === 'plain' ? undefined : { how }, values),
  );
}

/** Mostly a reporter, and now and then something that cannot be called. */
const subject = fc.oneof({ weight: 9, arbitrary: fresh(reporter) }, fc.constantFrom(undefined, 1));

/** Wraps, and then calls. Whether it was the wrapping or a call that threw is compared too. */
function wrapping(given: fc.Arbitrary<unknown>[], steps = calls): Case {
  return {
    args: fc.tuple(steps, ...given),
    run(method, [script, ...values]) {
      const made = method(...values);
      try {
        return [drive(made, script), made.cache];
      } catch (error: any) {
        return `a call threw ${error.name}`;
      }
    },
  };
}

/** Calls, cancels and waits on a fake clock, and lists what ran when. A stall moves the clock while no timer can fire. */
function pacing(option: fc.Arbitrary<unknown>): Case {
  const action = fc.constantFrom('call', 'call', 'call', 'call', 'reenter', 'stall', 'cancel');
  return {
    args: fc.tuple(
      fc.constantFrom(0, 1, 10, 25),
      option,
      arrayOf(fc.tuple(action, fc.constantFrom(0, 1, 5, 9, 10, 11, 30)), 14),
    ),
    run(method, [wait, setting, script]) {
      const start = Date.now();
      const log: unknown[] = [];
      const paced = method(
        function (this: any, id: number, reenters: boolean) {
          log.push(['ran', id, this.id, Date.now() - start]);
          if (reenters) paced.call({ id }, -id);
          return id;
        },
        wait,
        setting,
      );
      script.forEach(([kind, pause]: [string, number], id: number) => {
        if (kind === 'stall') vi.setSystemTime(Date.now() + pause);
        if (kind === 'cancel') paced.cancel();
        else log.push(paced.call({ id }, id, kind === 'reenter'));
        vi.advanceTimersByTime(pause);
      });
      vi.runAllTimers();
      return log;
    },
  };
}

function delaying(...lead: fc.Arbitrary<unknown>[]): Case {
  return {
    args: fc.tuple(fc.tuple(...lead), arrayOf(anything, 3)),
    run(method, [wait, values]) {
      const start = Date.now();
      const log: unknown[] = [];
      method((...received: unknown[]) => log.push(received, Date.now() - start), ...wait, ...values);
      log.push('scheduled');
      vi.runAllTimers();
      return log;
    },
  };
}

const flag = fc.constantFrom(true, false, undefined, 0);

export default {
  bind: wrapping([subject, fresh(() => ({ bound: true })), fc.nat(3), fc.nat(3)], callsAndNews),
  bindAll: {
    args: fc.tuple(
      arrayOf(
        fc.oneof(fc.constantFrom('a', 'b', 'c', 'a', 'b', 'missing'), arrayOf(fc.constantFrom('a', 'b'), 2)),
        3,
      ),
    ),
    run(bindAll, [names]) {
      const object = Object.assign(Object.create({ a: reporter(), b: reporter() }), { c: reporter() });
      return [bindAll(object, ...names), ['a', 'b', 'c'].map((name) => object[name].call({}, 1))];
    },
  },
  partial: [
    wrapping([subject, fc.nat(3)], callsAndNews),
    using([args, callsAndNews, fc.boolean()], (_, given, steps, isCustom) =>
      replacing(_.partial, 'placeholder', isCustom ? OPEN : _, () =>
        drive(
          _.partial(reporter(), ...given.map((arg: unknown) => (arg === OPEN ? _.partial.placeholder : arg))),
          steps,
        ),
      ),
    ),
  ],
  memoize: wrapping([subject, fc.constantFrom(undefined, null, (...values: unknown[]) => values.length)]),
  once: wrapping([subject]),
  after: wrapping([position, subject]),
  before: wrapping([position, subject]),
  wrap: wrapping([anything, subject], callsAndNews),
  negate: wrapping([
    fc.oneof(
      subject,
      fc.constant((value: unknown) => value),
    ),
  ]),
  compose: [wrapping([]), wrapping([subject]), wrapping([subject, subject, subject])],
  restArguments: [
    wrapping([fresh(reporter), fc.constantFrom<unknown>(undefined, null, 0, 1, 2, 3, 5, '1')]),
    wrapping([
      fc.constantFrom(
        (a: unknown) => [a],
        (a: unknown, b: unknown, c: unknown) => [a, b, c],
      ),
    ]),
  ],
  delay: delaying(fc.oneof(smallInteger, fc.constantFrom(undefined, '5'))),
  defer: delaying(),
  debounce: pacing(flag),
  throttle: pacing(fc.option(fc.record({ leading: flag, trailing: flag }))),
} satisfies Cases;
