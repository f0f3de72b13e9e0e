import type { List } from '@dashlet/collection';
import { insertionIndex } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the last index of a value in an ascending list, or -1, by binary search.
 *
 * @example
 * sortedLastIndexOf([10, 20, 20, 30], 20); // => 2
 * sortedLastIndexOf([10, 20, 20, 30], 25); // => -1
 */
export function sortedLastIndexOf<T>(list: List<T>, value: T): number {
  if (!list?.length) return -1;
  const index = insertionIndex(list, value, true) - 1;
  return isSame(list[index], value) ? index : -1;
}
