import { averageOf } from '@dashlet/arithmetic';

/**
 * Gives the average of a list's values, or NaN for an empty list. `undefined` adds nothing but counts as an item.
 * Bigints are added exactly, and their average is a number.
 *
 * @example
 * mean([12, 15, 21]); // => 16
 * mean([1n, 2n]); // => 1.5
 */
export function mean(list: ArrayLike<unknown> | null | undefined): number {
  return averageOf(list);
}
