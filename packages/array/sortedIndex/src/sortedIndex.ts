import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the first index at which a value can be inserted into an ascending list, by binary search.
 *
 * @param list Items in ascending order. A missing list counts as empty.
 * @param value The number, string or other value to find a place for.
 * @returns An index from 0 to the length, before any items that equal the value.
 * @see sortedLastIndex, sortedIndexBy, sortedIndexOf
 * @keywords binary search, insertion point, lower bound, bisect left
 * @example
 * sortedIndex([10, 20, 20, 30], 20); // => 1
 */
export function sortedIndex<T>(list: List<T>, value: T): number {
  return insertionIndex(list, value, false);
}
