import { listSteps, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Lists the numbers that `range` gives, last first.
 *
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
export function rangeRight(end: number, key: string | number, collection: object): number[];
export function rangeRight(start: unknown, end?: unknown, step?: unknown): Numeric[] {
  return isCallbackCall(start, end, step)
    ? listSteps(start, undefined, undefined, true)
    : listSteps(start, end, step, true);
}
