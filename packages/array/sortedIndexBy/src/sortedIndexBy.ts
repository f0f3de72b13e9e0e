import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { insertionIndex } from '@dashlet/list';

/**
 * Finds the first index at which an item can be inserted into a list that ascends by an iteratee's key.
 *
 * @param list Items in ascending order of their keys.
 * @param value The item to find a place for. Its key is read as the others are.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns An index from 0 to the length, before any items with an equal key.
 * @see sortedIndex, sortedLastIndexBy, sortBy
 * @keywords binary search by key, insert record in order, lower bound by property
 * @example
 * sortedIndexBy(['a', 'bb', 'cccc'], 'zz', 'length'); // => 1
 */
export function sortedIndexBy<T>(list: List<T>, value: T, iteratee?: ValueIteratee<T>): number {
  return insertionIndex(list, value, false, toIteratee(iteratee));
}
