import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { isList } from '@dashlet/list';
import { itemsOfLists, popOption, subtract } from '@dashlet/sets';

/**
 * Lists the items whose keys appear in none of the other lists.
 *
 * @param list The items to choose from. What is not a list counts as empty.
 * @param others Lists of the items whose keys are unwanted.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. It is applied to the items of every
 *   list. By default, an item is its own key.
 * @returns A new array of the remaining items of the first list, with their order and repeats kept.
 * @see difference, differenceWith, pullAllBy
 * @keywords subtract arrays by key, exclude by id, missing records
 * @example
 * differenceBy([{ id: 1 }, { id: 2 }], [{ id: 2, done: true }], 'id'); // => [{ id: 1 }]
 */
export function differenceBy<T, Other = T>(
  list: List<T>,
  ...others: [...others: List<Other>[], iteratee: ValueIteratee<T | Other>]
): T[];
export function differenceBy<T, Second, Third>(
  list: List<T>,
  second: List<Second>,
  third: List<Third>,
  iteratee: ValueIteratee<T | Second | Third>,
): T[];
export function differenceBy<T>(
  list: List<T>,
  ...others: [...others: List<unknown>[], iteratee: ValueIteratee<unknown>]
): T[];
export function differenceBy<T>(list: List<T>, ...others: List<T>[]): T[];
export function differenceBy(list: unknown, ...args: unknown[]): unknown[] {
  if (!isList(list)) return [];
  const keyOf = toIteratee(popOption(args));
  return subtract(list, itemsOfLists(args), keyOf);
}
