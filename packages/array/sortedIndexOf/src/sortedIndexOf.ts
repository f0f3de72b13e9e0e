import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the first index of a value in an ascending list, or -1, by binary search.
 *
 * @example
 * sortedIndexOf([10, 20, 20, 30], 20); // => 1
 * sortedIndexOf([10, 20, 20, 30], 25); // => -1
 */
export function sortedIndexOf<T>(list: List<T>, value: T): number {
  if (!list?.length) return -1;
  const index = insertionIndex(list, value, false);
  return index < list.length && isSame(list[index], value) ? index : -1;
}
