import { valuesOf, type Collection, type ItemOf, type KeyOf, type List } from '@dashlet/collection';
import { sortItems, type SortKeys } from '@dashlet/order';

/** Only `'desc'` reverses. Booleans are accepted as they are by lodash, and both mean ascending. */
export type Direction = 'asc' | 'desc' | boolean | undefined;

function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value == null ? [] : [value];
}

function isDescending(direction: unknown): boolean {
  try {
    // oxlint-disable-next-line eqeqeq -- As in lodash, `['desc']` and a boxed 'desc' count.
    return direction == 'desc';
  } catch {
    // An object that cannot be converted is not 'desc'.
    return false;
  }
}

/**
 * Sorts a collection's values into a new array, with a direction for each key. Ties keep their order.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [keys] What to sort by: a function that gets the value alone, a shorthand, or a list of these. By default,
 *   the values themselves.
 * @param [directions] `'asc'` or `'desc'`, or a list with one for each key. By default, a key ascends.
 * @returns A new array of the values in order.
 * @see sortBy, sortWith, reverse
 * @keywords sort descending, sort by multiple fields, sort direction
 * @example
 * const trains = [{ to: 'York', at: 9 }, { to: 'Bath', at: 7 }, { to: 'Bath', at: 11 }];
 * orderBy(trains, ['to', 'at'], ['asc', 'desc']).map((train) => train.at); // => [11, 7, 9]
 * orderBy(['fig', 'pear'], 'length', 'desc'); // => ['pear', 'fig']
 */
export function orderBy<T, P extends string = string>(
  collection: List<T>,
  keys?: SortKeys<T, P>,
  directions?: Direction | readonly Direction[],
): T[];
export function orderBy<C extends Collection, P extends string = string>(
  collection: C,
  keys?: SortKeys<ItemOf<C>, P, KeyOf<C>, NonNullable<C>>,
  directions?: Direction | readonly Direction[],
): ItemOf<C>[];
export function orderBy(
  collection: unknown,
  keys?: unknown,
  directions?: unknown,
  guard?: unknown,
): unknown[] {
  return sortItems(valuesOf(collection), toList(keys), guard ? [] : toList(directions).map(isDescending));
}
