import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { itemsOfLists, popOption, uniqueBy } from '@dashlet/sets';

/**
 * Merges lists, keeping the first item for each key.
 *
 * @param lists The lists to merge. Where keys clash, the earlier list wins.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns A new array with one item for each key, in order of first appearance.
 * @see union, unionWith, uniqBy
 * @keywords merge arrays by id, upsert, combine records by key
 * @example
 * unionBy([{ id: 1, from: 'cache' }], [{ id: 1 }, { id: 2 }], 'id'); // => [{ id: 1, from: 'cache' }, { id: 2 }]
 */
export function unionBy<T>(...lists: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
export function unionBy<T>(first: List<T>, second: List<T>, iteratee: ValueIteratee<T>): T[];
export function unionBy<T>(...lists: List<T>[]): T[];
export function unionBy(...args: unknown[]): unknown[] {
  const keyOf = toIteratee(popOption(args));
  return uniqueBy(itemsOfLists(args), keyOf);
}
