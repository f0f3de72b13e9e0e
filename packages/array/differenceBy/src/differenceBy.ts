import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { isList } from '@dashlet/list';
import { itemsOfLists, popOption, subtract } from '@dashlet/sets';

/**
 * Lists the items whose keys appear in none of the other lists. The iteratee that gives the key comes last.
 *
 * @example
 * differenceBy([{ id: 1 }, { id: 2 }], [{ id: 2, done: true }], 'id'); // => [{ id: 1 }]
 */
export function differenceBy<T, Other = T>(
  list: List<T>,
  ...args: [...others: List<Other>[], iteratee: ValueIteratee<T | Other>]
): T[];
export function differenceBy<T, Second, Third>(
  list: List<T>,
  ...args: [second: List<Second>, third: List<Third>, iteratee: ValueIteratee<T | Second | Third>]
): T[];
export function differenceBy<T>(
  list: List<T>,
  ...args: [...others: List<unknown>[], iteratee: ValueIteratee<unknown>]
): T[];
export function differenceBy<T>(list: List<T>, ...others: List<T>[]): T[];
export function differenceBy(list: unknown, ...args: unknown[]): unknown[] {
  if (!isList(list)) return [];
  const keyOf = toIteratee(popOption(args));
  return subtract(list, itemsOfLists(args), keyOf);
}
