import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { itemsOfLists, subtract } from '@dashlet/sets';

/**
 * Lists the items that appear in none of the other lists. Items are compared as a Set compares them.
 *
 * @param list The items to choose from. What is not a list counts as empty.
 * @param others Lists of the items to leave out. An argument that is not a list is skipped.
 * @returns A new array of the remaining items, with their order and repeats kept.
 * @see differenceBy, without, xor, pullAll
 * @keywords subtract arrays, items not in another array, exclude, set difference
 * @example
 * difference(['a', 'b', 'a', 'c'], ['b'], ['c']); // => ['a', 'a']
 */
export function difference<T>(list: List<T>, ...others: List<T>[]): T[] {
  return isList(list) ? (subtract(list, itemsOfLists(others)) as T[]) : [];
}
