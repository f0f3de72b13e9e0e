import {
  isCallbackCall,
  valuesOf,
  type Collection,
  type ItemOf,
  type KeyOf,
  type List,
} from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';
import { sortItems, type SortKeys } from '@dashlet/order';

/**
 * Sorts a collection's values into a new array, ascending by each key in turn. Ties keep their order.
 *
 * Each key is computed once for each item. Symbols, `null`, `undefined` and NaN go last, in that order.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param keys What to sort by, one by one or in an array: functions, which get the value alone, or shorthands. With
 *   none, the values themselves.
 * @returns A new array of the values in order.
 * @see orderBy, sortWith, sortedIndexBy
 * @keywords sort by property, sort array of objects, stable sort, sort ascending
 * @example
 * const trains = [{ to: 'York', at: 9 }, { to: 'Bath', at: 11 }, { to: 'Bath', at: 7 }];
 * sortBy(trains, 'to', 'at').map((train) => train.at); // => [7, 11, 9]
 * sortBy(['pear', 'fig'], (name) => name.length); // => ['fig', 'pear']
 * sortBy([10, null, 9]); // => [9, 10, null]
 */
export function sortBy<T, P extends string = string>(collection: List<T>, ...keys: SortKeys<T, P>[]): T[];
export function sortBy<C extends Collection, P extends string = string>(
  collection: C,
  ...keys: SortKeys<ItemOf<C>, P, KeyOf<C>, NonNullable<C>>[]
): ItemOf<C>[];
export function sortBy(collection: unknown, ...keys: unknown[]): unknown[] {
  // `lists.map(sortBy)` passes an index and an array, and `keys.reduce(sortBy, list)` passes them after a key.
  if (keys.length > 1 && isCallbackCall(collection, keys[0], keys[1])) keys.length = 0;
  else if (keys.length > 2 && isCallbackCall(keys[0], keys[1], keys[2])) keys.length = 1;
  return sortItems(valuesOf(collection), flattenOnce(keys), []);
}
