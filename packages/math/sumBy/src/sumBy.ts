import { totalOf, type Total } from '@dashlet/arithmetic';
import type { List, Concrete } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type IterateeResult, type Shorthand } from '@dashlet/iteratee';

/**
 * Adds up what an iteratee gives for each item of a list, skipping `undefined`.
 *
 * Values are joined with `+` as they are, so strings concatenate and NaN spreads. Without an iteratee this is the
 * `sum` of lodash 4; dashlet's `sum` converts each value to a number first.
 *
 * @param list An array or array-like. A missing one counts as empty.
 * @param [iteratee] A function that gets an item and gives the number to add, or a shorthand. By default, the items
 *   themselves are added.
 * @returns The total, or 0 for an empty list. Bigints give an exact bigint, also with missing values among them.
 * @see sum, meanBy, countBy
 * @keywords total by property, sum of objects, add up a field
 * @example
 * const parcels = [{ grams: 250 }, { grams: 900 }, {}];
 * sumBy(parcels, 'grams'); // => 1150
 * sumBy(['ab', 'cde'], (word) => word.length); // => 5
 * sumBy(['1', '2']); // => '12'
 */
export function sumBy<T>(list: List<T>, iteratee: (item: T) => number | null | undefined): number;
export function sumBy<T, const I extends ((item: T) => unknown) | Shorthand<T> = undefined>(
  list: List<T & Concrete<T>>,
  iteratee?: I,
): Total<IterateeResult<T, I>>;
export function sumBy<T>(list: List<T>, iteratee?: ((item: T) => number) | Shorthand<T>): number;
export function sumBy(list: List<unknown>, iteratee?: unknown): unknown {
  if (!list || !list.length) return 0;
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return totalOf(list, iteratee as Callback);
  return totalOf(list, iteratee == null ? undefined : toKeyOrIteratee(iteratee));
}
