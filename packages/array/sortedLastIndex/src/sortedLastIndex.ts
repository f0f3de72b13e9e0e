import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the last index at which a value can be inserted into an ascending list, by binary search.
 *
 * @example
 * sortedLastIndex([10, 20, 20, 30], 20); // => 3
 */
export function sortedLastIndex<T>(list: List<T>, value: T): number {
  return insertionIndex(list, value, true);
}
