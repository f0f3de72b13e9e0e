import type { List } from '@dashlet/collection';
import { uniqueInOrder } from '@dashlet/sets';

/**
 * Drops each item that equals the one before it, which leaves a sorted list with no repeats.
 *
 * @param list Items in which equal ones stand together, as they do after a sort.
 * @returns A new array with the first item of each run.
 * @see uniq, sortedUniqBy
 * @keywords collapse consecutive repeats, dedupe sorted array, drop adjacent repeats
 * @example
 * sortedUniq([3, 3, 5, 8, 8]); // => [3, 5, 8]
 */
export function sortedUniq<T>(list: List<T>): T[] {
  return list ? (uniqueInOrder(list) as T[]) : [];
}
