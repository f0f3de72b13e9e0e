import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the first index of a value in an ascending list, by binary search.
 *
 * @param list Items in ascending order. In any other order, a value may be missed.
 * @param value What to look for. It must be `===` to an item, or NaN.
 * @returns The lowest index that holds the value, or -1.
 * @see indexOf, sortedLastIndexOf, sortedIndex
 * @keywords binary search, find in sorted array
 * @example
 * sortedIndexOf([10, 20, 20, 30], 20); // => 1
 * sortedIndexOf([10, 20, 20, 30], 25); // => -1
 */
export function sortedIndexOf<T>(list: List<T>, value: T): number {
  if (!list?.length) return -1;
  const index = insertionIndex(list, value, false);
  return index < list.length && isSame(list[index], value) ? index : -1;
}
