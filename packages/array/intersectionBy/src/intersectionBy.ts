import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { common, popOption } from '@dashlet/sets';

/**
 * Lists the first list's items whose keys every list has, one for each key.
 *
 * @param lists The lists to compare. What is not a list counts as empty.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns A new array of items from the first list, in its order.
 * @see intersection, intersectionWith, differenceBy
 * @keywords common records by id, overlap by key, items in both arrays by property
 * @example
 * intersectionBy([{ id: 1, stock: 4 }, { id: 2, stock: 0 }], [{ id: 2 }], 'id'); // => [{ id: 2, stock: 0 }]
 */
export function intersectionBy<T, Other = T>(
  first: List<T>,
  ...lists: [...others: List<Other>[], iteratee: ValueIteratee<T | Other>]
): T[];
export function intersectionBy<T, Second, Third>(
  first: List<T>,
  second: List<Second>,
  third: List<Third>,
  iteratee: ValueIteratee<T | Second | Third>,
): T[];
export function intersectionBy<T>(...lists: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
export function intersectionBy<T>(
  first: List<T>,
  ...lists: [...others: List<unknown>[], iteratee: ValueIteratee<unknown>]
): T[];
export function intersectionBy<T>(...lists: List<T>[]): T[];
export function intersectionBy(...args: unknown[]): unknown[] {
  const keyOf = toIteratee(popOption(args));
  return common(args, keyOf);
}
