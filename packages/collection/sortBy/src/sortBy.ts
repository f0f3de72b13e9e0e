import { isCallbackCall, valuesOf, type Collection, type ItemOf, type List } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';
import { sortItems, type SortKey } from '@dashlet/order';

/**
 * Sorts a collection's values into a new array, ascending by each key in turn. Ties keep their order.
 *
 * Keys may be passed one by one or in an array, and each is computed once for each item. Symbols, `null`,
 * `undefined` and NaN go last, in that order.
 *
 * @example
 * const trains = [{ to: 'York', at: 9 }, { to: 'Bath', at: 11 }, { to: 'Bath', at: 7 }];
 * sortBy(trains, 'to', 'at').map((train) => train.at); // => [7, 11, 9]
 * sortBy(['pear', 'fig'], (name) => name.length); // => ['fig', 'pear']
 * sortBy([10, null, 9]); // => [9, 10, null]
 */
export function sortBy<T>(list: List<T>, ...keys: (SortKey<T> | readonly SortKey<T>[])[]): T[];
export function sortBy<C extends Collection>(
  collection: C,
  ...keys: (SortKey<ItemOf<C>> | readonly SortKey<ItemOf<C>>[])[]
): ItemOf<C>[];
export function sortBy(collection: unknown, ...keys: unknown[]): unknown[] {
  // `lists.map(sortBy)` passes an index and an array, and `keys.reduce(sortBy, list)` passes them after a key.
  if (keys.length > 1 && isCallbackCall(collection, keys[0], keys[1])) keys.length = 0;
  else if (keys.length > 2 && isCallbackCall(keys[0], keys[1], keys[2])) keys.length = 1;
  return sortItems(valuesOf(collection), flattenOnce(keys), []);
}
