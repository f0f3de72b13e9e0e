import type { Collection, ItemOf } from '@dashlet/collection';
import type { Shorthand } from '@dashlet/iteratee';
import { numbersOf, toTermReader, type TermReader } from '@dashlet/terms';

function halfway(low: number, high: number): number {
  const total = low + high;
  // Halving first avoids an overflow, but would lose the smallest numbers.
  return Number.isFinite(total) ? total / 2 : low / 2 + high / 2;
}

/**
 * Finds the middle of a collection's values in order, or the mean of the middle two. Values are converted to numbers,
 * bigints too, and one that is not a number is skipped.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)` and gives the number, or a shorthand. By default,
 *   the values themselves are used.
 * @param [thisArg] The `this` of a function, or after a path, a value to look for there, as for `sum`. By default,
 *   there is none.
 * @returns The median, or NaN if there are no numbers.
 * @see mean, sum, sortBy
 * @keywords middle value, 50th percentile, statistics
 * @example
 * median([30, 5, 9]); // => 9
 * median([{ ms: 12 }, { ms: null }, { ms: 15 }], 'ms'); // => 13.5
 * median([]); // => NaN
 */
export function median<C extends Collection, This = undefined>(
  collection: C,
  iteratee: TermReader<C, unknown, This>,
  thisArg?: This,
): number;
export function median<C extends Collection>(collection: C, iteratee: Shorthand<ItemOf<C>>): number;
export function median(collection: Collection, iteratee: string | symbol, thisArg: unknown): number;
export function median(collection: Collection): number;
export function median(collection: unknown, iteratee?: unknown, thisArg?: unknown): number {
  const numbers = numbersOf(collection, toTermReader(collection, iteratee, thisArg));
  if (numbers.length === 0) return NaN;
  const sorted = new Float64Array(numbers).sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle] : halfway(sorted[middle - 1], sorted[middle]);
}
