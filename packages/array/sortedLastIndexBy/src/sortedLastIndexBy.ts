import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the last index at which an item can be inserted into a list that ascends by an iteratee's key.
 *
 * @param list Items in ascending order of their keys.
 * @param value The item to find a place for. Its key is read as the others are.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns An index from 0 to the length, after any items with an equal key.
 * @see sortedLastIndex, sortedIndexBy, sortBy
 * @keywords upper bound by property, stable insert in order, priority queue position
 * @example
 * sortedLastIndexBy(['a', 'bb', 'cccc'], 'zz', 'length'); // => 2
 */
export function sortedLastIndexBy<T>(list: List<T>, value: T, iteratee?: ValueIteratee<T>): number {
  return insertionIndex(list, value, true, toIteratee(iteratee));
}
