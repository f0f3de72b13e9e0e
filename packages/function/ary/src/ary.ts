import { assertFunction, callOrConstruct, isConstructing, type AnyFunction, type Take } from '@dashlet/call';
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
  return function capped(this: unknown, ...args) {
    const isNew = isConstructing(this, capped);
    const passed = Math.min(args.length, most);
    // The usual calls build no list.
    if (!isNew && passed === 1) return fn.call(this, args[0]);
    if (!isNew && passed === 2) return fn.call(this, args[0], args[1]);
    return callOrConstruct(fn, isNew, this, args.slice(0, passed));
  };
}
