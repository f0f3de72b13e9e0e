import type { AnyArguments, AnyFunction } from '@dashlet/call';
import { partial } from 'dashlet.partial';

/**
 * Makes a function that calls `wrapper` with `value` first and its own arguments after. The value is most often a
 * function, which the wrapper then calls as it sees fit. With no wrapper, the function gives the value.
 *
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
