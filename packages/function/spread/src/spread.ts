import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that takes a list and passes its items as separate arguments.
 *
 * The engine limits how many arguments a call can have, and so how long the list can be.
 *
 * @param fn The function that gets the items.
 * @param [start] The position of the list among the arguments. Earlier ones are passed as they are, and later ones are
 *   dropped. By default, 0.
 * @returns A function that takes the list, and gives what `fn` gives.
 * @see rest, unzipWith
 * @keywords array to arguments, apply, unpack tuple
 * @example
 * [[2, 3], [4, 5]].map(spread((width, height) => width * height)); // => [6, 20]
 * spread((unit, x, y) => `${x}${unit} ${y}${unit}`, 1)('px', [4, 8]); // => '4px 8px'
 */
export function spread<F extends AnyFunction>(
  fn: F,
  start?: 0,
): (list: Readonly<Parameters<F>> | readonly unknown[]) => ReturnType<F>;
export function spread<Result>(fn: AnyFunction<Result>, start?: number): (...args: unknown[]) => Result;
export function spread(fn: AnyFunction, start?: number): AnyFunction {
  assertFunction(fn);
  const position = Math.max(toInteger(start), 0);
  return function (this: unknown, ...args) {
    const list: ArrayLike<unknown> = args[position] || [];
    if (position === 0 && Array.isArray(list)) return fn.apply(this, list);
    const passed = args.slice(0, position);
    for (let index = 0; index < list.length; index++) passed.push(list[index]);
    return fn.apply(this, passed);
  };
}
