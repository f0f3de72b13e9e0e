import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';
import { uniqueInOrder } from '@dashlet/sets';

/**
 * Drops each item whose key equals that of the item before it.
 *
 * @param list Items in which those with equal keys stand together.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns A new array with the first item of each run of equal keys.
 * @see uniqBy, sortedUniq
 * @keywords collapse consecutive by key, distinct until changed
 * @example
 * sortedUniqBy(['ant', 'ape', 'bee'], (word) => word[0]); // => ['ant', 'bee']
 */
export function sortedUniqBy<T = Loose, P extends string = string>(
  list: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): T[];
export function sortedUniqBy(list: List<unknown>, iteratee?: unknown): unknown[] {
  if (!list?.length) return [];
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return uniqueInOrder(list, iteratee as Callback);
  return uniqueInOrder(list, toIteratee(iteratee));
}
