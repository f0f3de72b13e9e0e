import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { itemsOfLists, subtract } from '@dashlet/sets';

/**
 * Lists the items that appear in none of the other lists. Order and repeats are kept.
 *
 * @example
 * difference(['a', 'b', 'a', 'c'], ['b'], ['c']); // => ['a', 'a']
 */
export function difference<T>(list: List<T>, ...others: List<T>[]): T[] {
  return isList(list) ? (subtract(list, itemsOfLists(others)) as T[]) : [];
}
