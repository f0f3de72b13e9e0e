import type { AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { flattenOnce, mapList } from '@dashlet/list';

type Test<T> = ((...args: T[]) => unknown) | Shorthand<unknown>;

/**
 * Makes a test that passes when any of several functions or shorthands passes. It stops at the first that does.
 *
 * @param tests Functions or shorthands, one by one or in arrays. A `[path, value]` pair therefore goes inside an
 *   array.
 * @returns A function that passes its arguments to the tests, and gives `true` if one passes.
 * @see overEvery, over, some
 * @keywords any pass, combine predicates with or
 * @example
 * const mayEdit = overSome('isOwner', { role: 'admin' });
 * mayEdit({ role: 'admin' }); // => true
 * mayEdit({ role: 'guest' }); // => false
 */
export function overSome<T, A extends T, B extends T>(
  first: (value: T) => value is A,
  second: (value: T) => value is B,
): (value: T) => value is A | B;
export function overSome<T>(
  ...tests: (Test<T> | readonly Test<T>[])[]
): (value: T, ...others: unknown[]) => boolean;
export function overSome(...tests: (AnyFunction | readonly AnyFunction[])[]): (...args: unknown[]) => boolean;
export function overSome(...given: unknown[]): AnyFunction<boolean> {
  const tests: AnyFunction[] = mapList(flattenOnce(given), toIteratee);
  return function (this: unknown, ...args) {
    for (let index = 0; index < tests.length; index++) {
      if (tests[index].apply(this, args)) return true;
    }
    return false;
  };
}
