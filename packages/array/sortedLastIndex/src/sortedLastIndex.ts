import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the last index at which a value can be inserted into an ascending list, by binary search.
 *
 * @param list Items in ascending order. A missing list counts as empty.
 * @param value The number, string or other value to find a place for.
 * @returns An index from 0 to the length, after any items that equal the value.
 * @see sortedIndex, sortedLastIndexBy, sortedLastIndexOf
 * @keywords upper bound, bisect right, insertion point after equals
 * @example
 * sortedLastIndex([10, 20, 20, 30], 20); // => 3
 */
export function sortedLastIndex<T>(list: List<T>, value: T): number {
  return insertionIndex(list, value, true);
}
