import { assertFunction, type AnyFunction } from '@dashlet/call';

/**
 * Makes a function that gives the opposite of a test.
 *
 * @param test A function, which gets the arguments and `this` of each call.
 * @returns A function that gives `true` where the test's result is falsy, and otherwise `false`.
 * @see reject, overEvery, overSome
 * @keywords not, invert predicate, complement, opposite condition
 * @example
 * [1, 2.5, 3].filter(negate(Number.isInteger)); // => [2.5]
 */
export function negate<F extends AnyFunction>(test: F): (...args: Parameters<F>) => boolean;
export function negate<P extends unknown[]>(test: (...args: P) => unknown): (...args: P) => boolean;
export function negate(test: AnyFunction): AnyFunction<boolean> {
  assertFunction(test);
  return function (this: unknown, ...args) {
    return !test.apply(this, args);
  };
}
