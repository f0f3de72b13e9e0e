import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the first index at which an item can be inserted into a list that ascends by an iteratee's key.
 *
 * @example
 * sortedIndexBy(['a', 'bb', 'cccc'], 'zz', 'length'); // => 1
 */
export function sortedIndexBy<T>(list: List<T>, value: T, iteratee?: ValueIteratee<T>): number {
  return insertionIndex(list, value, false, toIteratee(iteratee));
}
