import { checkFunction, checkNumber, refuse } from '@dashlet/check';
import type { Collection, Visitor } from '@dashlet/collection';
import { numbersOf } from '@dashlet/terms';

function between(low: number, high: number, share: number): number {
  if (share === 0 || low === high) return low;
  // Halfway is worked out as `median` does it, so that the two agree to the last digit.
  const value = share === 0.5 ? (low + high) / 2 : low + (high - low) * share;
  return Number.isFinite(value) ? value : low * (1 - share) + high * share;
}

/**
 * Finds the value that a given percentage of a collection's values lie below.
 *
 * Between two values it interpolates in a straight line, as `PERCENTILE.INC` does in a spreadsheet. As in `median`,
 * values are converted to numbers, and one that is not a number is skipped.
 *
 * @param items An array, an object, a Map, a Set or an iterator.
 * @param p The percentage, from 0 for the least value to 100 for the greatest. 50 gives the median.
 * @param [by] A function that gives the number from `(item, key, items)`. By default, the item itself is used.
 * @returns The percentile, or NaN if there are no numbers.
 * @see median, mean, standardDeviation
 * @keywords quantile, p95 latency, p99, quartile
 * @example
 * percentile([40, 10, 30, 20], 50); // => 25
 * percentile([{ ms: 100 }, { ms: 200 }], 95, (request) => request.ms); // => 195
 */
export function percentile<C extends Collection>(items: C, p: number, by?: Visitor<C>): number;
export function percentile(items: unknown, p: number, by?: Parameters<typeof numbersOf>[1]): number {
  if (typeof items !== 'object' || items === null) refuse('items', 'a collection', items);
  checkNumber(p, 'p', 'a number from 0 to 100', (n) => n >= 0 && n <= 100);
  if (by !== undefined) checkFunction(by, 'by');
  const sorted = new Float64Array(numbersOf(items, by)).sort();
  if (sorted.length === 0) return NaN;
  const rank = (p * (sorted.length - 1)) / 100;
  const below = Math.floor(rank);
  return between(sorted[below], sorted[below + 1], rank - below);
}
