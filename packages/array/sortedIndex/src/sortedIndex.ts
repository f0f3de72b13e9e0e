import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the first index at which a value can be inserted into an ascending list, by binary search.
 *
 * @example
 * sortedIndex([10, 20, 20, 30], 20); // => 1
 */
export function sortedIndex<T>(list: List<T>, value: T): number {
  return insertionIndex(list, value, false);
}
