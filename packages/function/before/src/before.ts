import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that stops running after a given number of calls.
 *
 * @param count The number of the first call that does not run, counting from 1.
 * @param fn What to run on each call until then.
 * @returns A function that gives what `fn` gives, and from that call on, the last result.
 * @see after, once, throttle
 * @keywords limit number of calls, at most n times, stop after
 * @example
 * const shout = before(3, (word) => word.toUpperCase());
 * [shout('a'), shout('b'), shout('c')]; // => ['A', 'B', 'B']
 */
export function before<F extends AnyFunction>(count: number, fn: F): F {
  assertFunction(fn);
  let runsLeft = toInteger(count) - 1;
  let live = runsLeft > 0 ? fn : undefined;
  let result: unknown;
  return function (this: unknown, ...args: unknown[]) {
    const run = live;
    if (run === undefined) return result;
    // Letting go of the function frees whatever it holds.
    if (--runsLeft <= 0) live = undefined;
    result = run.apply(this, args);
    return result;
  } as F;
}
