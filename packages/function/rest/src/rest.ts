import { assertFunction, callWith, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that gathers its arguments from position `start` on into one array. By default that array is the
 * last parameter of `fn`.
 *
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
  return function (this: unknown, ...args) {
    const others = new Array<unknown>(Math.max(args.length - fixed, 0));
    for (let index = fixed; index < args.length; index++) others[index - fixed] = args[index];
    const passed = new Array<unknown>(fixed + 1);
    for (let index = 0; index < fixed; index++) passed[index] = args[index];
    passed[fixed] = others;
    return callWith(fn, this, passed);
  };
}
