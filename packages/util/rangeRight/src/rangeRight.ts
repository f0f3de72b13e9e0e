import type { Numeric } from '@dashlet/arithmetic';
import { range } from 'dashlet.range';

/**
 * Lists the numbers that `range` gives, last first.
 *
 * @example
 * rangeRight(3); // => [2, 1, 0]
 * rangeRight(1990, 2020, 10); // => [2010, 2000, 1990]
 */
export function rangeRight(start: number, end?: number, step?: number): number[];
export function rangeRight(start: bigint, end?: bigint, step?: bigint): bigint[];
export function rangeRight(start: Numeric, end?: Numeric, step?: Numeric): Numeric[];
export function rangeRight(end: number, key: string | number, collection: object): number[];
export function rangeRight(start: Numeric, end?: unknown, step?: unknown): Numeric[] {
  // `range` takes each of the forms above.
  return range(start, end as Numeric, step as Numeric).reverse();
}
