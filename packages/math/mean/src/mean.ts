import { averageOf } from '@dashlet/arithmetic';

/**
 * Gives the average of a list's values. `undefined` adds nothing but counts as an item. Bigints are added exactly.
 *
 * @param list An array or array-like of numbers or bigints. It may be missing.
 * @returns The total over the length, always as a number. An empty list gives NaN.
 * @see meanBy, median, sum
 * @keywords average, arithmetic mean, avg
 * @example
 * mean([12, 15, 21]); // => 16
 * mean([1n, 2n]); // => 1.5
 */
export function mean(list: ArrayLike<unknown> | null | undefined): number {
  return averageOf(list);
}
