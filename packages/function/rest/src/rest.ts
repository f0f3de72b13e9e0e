import { assertFunction, callWith, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that gathers its trailing arguments into one array.
 *
 * @param fn A function that takes the array as its last argument.
 * @param [start] The position from which arguments are gathered. By default, that of the last parameter of `fn`.
 * @returns A function that takes any number of arguments.
 * @see spread, unsplatl, ary
 * @keywords rest parameters, variadic, collect arguments into array
 * @example
 * const route = rest((verb, parts) => `${verb} /${parts.join('/')}`);
 * route('GET', 'users', 7); // => 'GET /users/7'
 */
export function rest<Fixed extends unknown[], Item, Result>(
  fn: (...args: [...Fixed, Item[]]) => Result,
): (...args: [...Fixed, ...Item[]]) => Result;
export function rest<Result>(fn: AnyFunction<Result>, start?: number): (...args: unknown[]) => Result;
export function rest(fn: AnyFunction, start?: number): AnyFunction {
  assertFunction(fn);
  const fixed = Math.max(start === undefined ? fn.length - 1 : toInteger(start), 0);
  // The engine gathers fastest itself. The defaults keep `length` at 0.
  if (fixed === 0) {
    return function (this: unknown, ...others) {
      return fn.call(this, others);
    };
  }
  if (fixed === 1) {
    return function (this: unknown, first = undefined, ...others) {
      return fn.call(this, first, others);
    };
  }
  if (fixed === 2) {
    return function (this: unknown, first = undefined, second = undefined, ...others) {
      return fn.call(this, first, second, others);
    };
  }
  return function (this: unknown, ...args) {
    const others = new Array<unknown>(Math.max(args.length - fixed, 0));
    for (let index = fixed; index < args.length; index++) others[index - fixed] = args[index];
    const passed = new Array<unknown>(fixed + 1);
    for (let index = 0; index < fixed; index++) passed[index] = args[index];
    passed[fixed] = others;
    return callWith(fn, this, passed);
  };
}
