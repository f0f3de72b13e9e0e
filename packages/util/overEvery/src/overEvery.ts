import type { AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { flattenOnce, mapList } from '@dashlet/list';

type Test<T> = ((...args: T[]) => unknown) | Shorthand<unknown>;

/**
 * Makes a test that passes when all of several functions or shorthands pass. It stops at the first that fails.
 *
 * @param tests Functions or shorthands, one by one or in arrays. A `[path, value]` pair therefore goes inside an
 *   array.
 * @returns A function that passes its arguments to the tests, and gives `true` if none fails.
 * @see overSome, over, every, conforms
 * @keywords all pass, combine predicates with and
 * @example
 * const isPort = overEvery(Number.isInteger, (n) => n > 0 && n < 65536);
 * [80, 0.5, -1].map(isPort); // => [true, false, false]
 */
export function overEvery<T, A extends T, B extends T>(
  first: (value: T) => value is A,
  second: (value: T) => value is B,
): (value: T) => value is A & B;
export function overEvery<T>(
  ...tests: (Test<T> | readonly Test<T>[])[]
): (value: T, ...others: unknown[]) => boolean;
export function overEvery(
  ...tests: (AnyFunction | readonly AnyFunction[])[]
): (...args: unknown[]) => boolean;
export function overEvery(...given: unknown[]): AnyFunction<boolean> {
  const tests: AnyFunction[] = mapList(flattenOnce(given), toIteratee);
  return function (this: unknown, ...args) {
    for (let index = 0; index < tests.length; index++) {
      if (!tests[index].apply(this, args)) return false;
    }
    return true;
  };
}
