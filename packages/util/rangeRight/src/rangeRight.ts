import { listSteps, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Lists the numbers that `range` gives, last first.
 *
 * @param start The number that ends the list. If it is the only argument, it is taken as the end of the range, which
 *   then starts at 0.
 * @param [end] The bound of the range, which is left out. By default, `start` is the end.
 * @param [step] The distance between numbers, counted from the start. By default, 1, or -1 if the end is below the
 *   start.
 * @returns A new array of the numbers. They are bigints if every argument is.
 * @see range, reverse, times
 * @keywords descending numbers, countdown, reverse range
 * @example
 * rangeRight(3); // => [2, 1, 0]
 * rangeRight(1990, 2020, 10); // => [2010, 2000, 1990]
 */
export function rangeRight(start: number, end?: number, step?: number): number[];
export function rangeRight<A extends Numeric, B extends Numeric = A, C extends Numeric = A>(
  start: A,
  end?: B,
  step?: C,
): NumericResult<NumericResult<A, B>, C>[];
export function rangeRight(start: number, key: string | number, collection: object): number[];
export function rangeRight(start: unknown, end?: unknown, step?: unknown): Numeric[] {
  return isCallbackCall(start, end, step)
    ? listSteps(start, undefined, undefined, true)
    : listSteps(start, end, step, true);
}
