import type { Numeric, NumericResult } from '@dashlet/arithmetic';
import { range } from 'dashlet.range';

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
export function rangeRight(start: Numeric, end?: unknown, step?: unknown): Numeric[] {
  // `range` takes each of the forms above.
  return range(start, end as Numeric, step as Numeric).reverse();
}
