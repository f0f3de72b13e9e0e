import { listSteps, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Lists the numbers from a start toward an end, which is left out. One argument alone is the end, and the start is
 * 0. The step is 1 or -1 unless given. If every argument is a bigint, so are the results.
 *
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
export function range(end: number, key: string | number, collection: object): number[];
export function range(start: unknown, end?: unknown, step?: unknown): Numeric[] {
  return isCallbackCall(start, end, step) ? listSteps(start) : listSteps(start, end, step);
}
