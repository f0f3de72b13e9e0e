import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the last index of a value in an ascending list, by binary search.
 *
 * @param list Items in ascending order. In any other order, a value may be missed.
 * @param value What to look for. It must be `===` to an item, or NaN.
 * @returns The highest index that holds the value, or -1.
 * @see lastIndexOf, sortedIndexOf, sortedLastIndex
 * @keywords last occurrence in sorted array, binary search from the right
 * @example
 * sortedLastIndexOf([10, 20, 20, 30], 20); // => 2
 * sortedLastIndexOf([10, 20, 20, 30], 25); // => -1
 */
export function sortedLastIndexOf<T>(list: List<T>, value: T): number {
  if (!list?.length) return -1;
  const index = insertionIndex(list, value, true) - 1;
  return isSame(list[index], value) ? index : -1;
}
