import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the last index at which an item can be inserted into a list that ascends by an iteratee's key.
 *
 * @example
 * sortedLastIndexBy(['a', 'bb', 'cccc'], 'zz', 'length'); // => 2
 */
export function sortedLastIndexBy<T>(list: List<T>, value: T, iteratee?: ValueIteratee<T>): number {
  return insertionIndex(list, value, true, toIteratee(iteratee));
}
