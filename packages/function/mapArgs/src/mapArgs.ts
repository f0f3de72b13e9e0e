import { assertFunction, rearranged, type AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

/** Takes the conversion for the arguments, of type `Arg`, of a function that gives `Result`. */
export interface ArgumentMapper<Arg, Result> {
  <T>(convert: (value: T) => Arg): (...args: T[]) => Result;
  (convert?: Shorthand<unknown>): (...args: unknown[]) => Result;
}

/**
 * Makes a function that converts every argument before the call. `mapArgsWith` takes the function and the conversion
 * in the other order.
 *
 * @param fn The function that gets the converted arguments.
 * @param [convert] A function of one argument, or a shorthand. By default, it is given in a second call.
 * @returns The converting function, or without `convert`, a function that takes the conversion and gives that.
 * @see mapArgsWith, overArgs
 * @keywords transform all arguments, preprocess parameters
 * @example
 * mapArgs(Math.max)('length')('fig', 'melon'); // => 5
 * mapArgs(Math.max, Math.abs)(3, -8); // => 8
 */
export function mapArgs<F extends AnyFunction, T>(
  fn: F,
  convert: (value: T) => Parameters<F>[number],
): (...args: T[]) => ReturnType<F>;
export function mapArgs<F extends AnyFunction>(
  fn: F,
  convert: NonNullable<Shorthand<unknown>>,
): (...args: unknown[]) => ReturnType<F>;
export function mapArgs<F extends AnyFunction>(fn: F): ArgumentMapper<Parameters<F>[number], ReturnType<F>>;
export function mapArgs(fn: AnyFunction, convert?: unknown, guard?: unknown): AnyFunction {
  assertFunction(fn);
  const withConversion = (conversion: unknown): AnyFunction => {
    const read = toIteratee(conversion);
    return rearranged(fn, (args) => args.map((arg) => read(arg)));
  };
  return convert === undefined || guard ? withConversion : withConversion(convert);
}
