import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that does nothing until it has been called a given number of times.
 *
 * @param count The number of the first call that runs, counting from 1.
 * @param fn What to run on that call and on every later one.
 * @returns A function that gives `undefined` until then, and afterwards what `fn` gives.
 * @see before, once
 * @keywords run after n calls, wait for all callbacks, countdown latch
 * @example
 * const finish = after(3, () => 'all in');
 * [finish(), finish(), finish(), finish()]; // => [undefined, undefined, 'all in', 'all in']
 */
export function after<F extends AnyFunction>(count: number, fn: F): F {
  assertFunction(fn);
  let left = toInteger(count);
  return function (this: unknown, ...args: unknown[]) {
    return --left < 1 ? fn.apply(this, args) : undefined;
  } as F;
}
