import { assertFunction, rearranged, type AnyFunction, type Take } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that passes on only its first few arguments.
 *
 * @param fn The function to shield from further arguments.
 * @param [count] The most arguments that it gets. By default, `fn.length`.
 * @returns A function that calls `fn` with no more than that many.
 * @see unary, rest, partial
 * @keywords limit arguments, cap arity, ignore extra arguments
 * @example
 * ary(Math.max, 2)(1, 5, 9); // => 5
 */
export function ary<F extends AnyFunction, Count extends number = number>(
  fn: F,
  count?: Count,
): (...args: [...Take<Parameters<F>, Count>, ...unknown[]]) => ReturnType<F>;
export function ary(fn: AnyFunction, count?: number, fromMap?: unknown): AnyFunction {
  assertFunction(fn);
  const most = Math.max(toInteger(fromMap || count == null ? fn.length : count), 0);
  return rearranged(fn, (args) => (args.length > most ? args.slice(0, most) : args));
}
