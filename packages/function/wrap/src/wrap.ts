import type { AnyArguments, AnyFunction } from '@dashlet/call';
import { partial } from 'dashlet.partial';

/**
 * Makes a function that calls a wrapper with a fixed value first and its own arguments after.
 *
 * @param value What the wrapper gets first. Most often it is a function, which the wrapper then calls as it sees fit.
 * @param [wrapper] The function that runs on each call. By default, one that gives the value.
 * @returns A function that gives what the wrapper gives.
 * @see partial, flow, bind
 * @keywords decorate function, intercept calls, around advice, middleware
 * @example
 * const safeRoot = wrap(Math.sqrt, (root, x) => (x < 0 ? 0 : root(x)));
 * safeRoot(-4); // => 0
 * safeRoot(9); // => 3
 */
export function wrap<T, P extends AnyArguments, Result>(
  value: T,
  wrapper: (value: T, ...args: P) => Result,
): (...args: P) => Result;
export function wrap<T, Arg, Result>(
  value: T,
  wrapper: (value: T, ...args: Arg[]) => Result,
): (...args: Arg[]) => Result;
export function wrap<T>(value: T, wrapper?: null): (...args: unknown[]) => T;
export function wrap(value: unknown, wrapper?: AnyFunction | null): AnyFunction {
  return partial(typeof wrapper === 'function' ? wrapper : (first: unknown) => first, value);
}
