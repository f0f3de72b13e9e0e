import type { AnyFunction } from '@dashlet/call';
import type { Shorthand } from '@dashlet/iteratee';
import { mapArgs } from 'dashlet.mapargs';

/**
 * Takes a conversion and then a function, and makes a function that converts every argument before the call. The
 * conversion is a function or a shorthand. `mapArgs` takes the two in the other order.
 *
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
