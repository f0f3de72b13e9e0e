import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { uniqueInOrder } from '@dashlet/sets';

/**
 * Drops each item whose key equals that of the item before it.
 *
 * @example
 * sortedUniqBy(['ant', 'ape', 'bee'], (word) => word[0]); // => ['ant', 'bee']
 */
export function sortedUniqBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): T[] {
  return list?.length ? (uniqueInOrder(list, toIteratee(iteratee)) as T[]) : [];
}
