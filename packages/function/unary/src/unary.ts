import { rearranged, type AnyArguments } from '@dashlet/call';

/**
 * Makes a function that passes on its first argument only.
 *
 * @param fn A function whose later parameters must stay empty, as when `map` is the caller.
 * @returns A function that calls `fn` with one argument at most.
 * @see ary, partial
 * @keywords single argument, ignore index in map, one parameter only
 * @example
 * ['7', '11', '30'].map(unary(Number.parseInt)); // => [7, 11, 30]
 */
export function unary<T, Result>(fn: (value: T, ...ignored: AnyArguments) => Result): (value: T) => Result {
  return rearranged(fn, (args) => (args.length > 1 ? [args[0]] : args));
}
