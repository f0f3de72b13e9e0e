import { listSteps, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Lists the numbers from a start toward an end, which is left out.
 *
 * @param start The first number. If it is the only argument, it is taken as the end, and the list starts at 0.
 * @param [end] The number before which the list stops. By default, `start` is the end.
 * @param [step] What is added to get each next number. By default, 1, or -1 if the end is below the start.
 * @returns A new array of the numbers. They are bigints if every argument is.
 * @see rangeRight, times, inRange
 * @keywords sequence of numbers, array from 1 to n, count up
 * @example
 * range(3); // => [0, 1, 2]
 * range(1990, 2020, 10); // => [1990, 2000, 2010]
 * range(2n, -1n); // => [2n, 1n, 0n]
 */
export function range(start: number, end?: number, step?: number): number[];
export function range<A extends Numeric, B extends Numeric = A, C extends Numeric = A>(
  start: A,
  end?: B,
  step?: C,
): NumericResult<NumericResult<A, B>, C>[];
export function range(start: number, key: string | number, collection: object): number[];
export function range(start: unknown, end?: unknown, step?: unknown): Numeric[] {
  return isCallbackCall(start, end, step) ? listSteps(start) : listSteps(start, end, step);
}
