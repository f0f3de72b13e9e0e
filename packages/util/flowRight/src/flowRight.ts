import type { AnyFunction } from '@dashlet/call';
import { flattenOnce } from '@dashlet/list';
import { flow } from 'dashlet.flow';

type Args = Parameters<AnyFunction>;
type Step<In, Out> = (value: In) => Out;
// As a method, this takes any function in the compiler's strict first pass, before the last overload can.
type Giving<Result> = { step(...args: Args): Result }['step'];

/**
 * Joins functions into one that runs them from last to first, each on the result of the one after. Types flow through
 * up to five that are given one by one.
 *
 * @param steps The functions, one by one or in arrays. The last gets all the arguments, and each gets the same
 *   `this`.
 * @returns A function that gives the result of the first in the list.
 * @see flow, over
 * @keywords compose, function composition, right to left
 * @example
 * const distance = flowRight((metres) => `${metres} m`, Math.round, Math.hypot);
 * distance(3, 4.1); // => '5 m'
 */
export function flowRight<P extends Args, A>(first: (...args: P) => A): (...args: P) => A;
export function flowRight<P extends Args, A, B>(b: Step<A, B>, first: (...args: P) => A): (...args: P) => B;
export function flowRight<P extends Args, A, B, C>(
  c: Step<B, C>,
  b: Step<A, B>,
  first: (...args: P) => A,
): (...args: P) => C;
export function flowRight<P extends Args, A, B, C, D>(
  ...steps: [Step<C, D>, Step<B, C>, Step<A, B>, (...args: P) => A]
): (...args: P) => D;
export function flowRight<P extends Args, A, B, C, D, E>(
  ...steps: [Step<D, E>, Step<C, D>, Step<B, C>, Step<A, B>, (...args: P) => A]
): (...args: P) => E;
export function flowRight<P extends Args, Result>(
  steps: readonly [Giving<Result>, ...AnyFunction[], (...args: P) => unknown],
): (...args: P) => Result;
export function flowRight<Result = ReturnType<AnyFunction>>(
  ...steps: (Giving<Result> | readonly Giving<Result>[])[]
): (...args: unknown[]) => Result;
export function flowRight(...steps: (AnyFunction | readonly AnyFunction[])[]): AnyFunction;
export function flowRight(...steps: unknown[]): AnyFunction {
  return flow(flattenOnce(steps).reverse() as AnyFunction[]);
}
