import type { AnyFunction } from '@dashlet/call';
import type { Shorthand } from '@dashlet/iteratee';
import { mapArgs } from 'dashlet.mapargs';

/**
 * Makes a function that converts every argument before the call. `mapArgs` takes the conversion and the function in
 * the other order.
 *
 * @param convert A function of one argument, or a shorthand.
 * @param [fn] The function that gets the converted arguments. By default, it is given in a second call.
 * @returns The converting function, or without `fn`, a function that takes one and gives that.
 * @see mapArgs, overArgs
 * @keywords reusable argument conversion, compare on a key, on combinator
 * @example
 * const onNumbers = mapArgsWith(Number);
 * onNumbers((a, b) => a + b)('1', '2'); // => 3
 * mapArgsWith(Number, (a, b) => a + b)('1', '2'); // => 3
 */
export function mapArgsWith<T, Arg, Result>(
  convert: (value: T) => Arg,
  fn: (...args: Arg[]) => Result,
): (...args: T[]) => Result;
export function mapArgsWith<Result>(
  convert: Shorthand<unknown>,
  fn: AnyFunction<Result>,
): (...args: unknown[]) => Result;
export function mapArgsWith<T, Arg>(
  convert: (value: T) => Arg,
): <Result>(fn: (...args: Arg[]) => Result) => (...args: T[]) => Result;
export function mapArgsWith(
  convert?: Shorthand<unknown>,
): <Result>(fn: AnyFunction<Result>) => (...args: unknown[]) => Result;
export function mapArgsWith(convert: unknown, fn?: AnyFunction, guard?: unknown): AnyFunction {
  const around = (target: AnyFunction): AnyFunction => mapArgs(target)(convert as AnyFunction);
  return fn === undefined || guard ? around : around(fn);
}
