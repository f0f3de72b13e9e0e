import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { common, popOption } from '@dashlet/sets';

/**
 * Lists the first list's items whose keys every list has, one for each key. The iteratee that gives the key comes last.
 *
 * @example
 * intersectionBy([{ id: 1, stock: 4 }, { id: 2, stock: 0 }], [{ id: 2 }], 'id'); // => [{ id: 2, stock: 0 }]
 */
export function intersectionBy<T, Other = T>(
  list: List<T>,
  ...args: [...others: List<Other>[], iteratee: ValueIteratee<T | Other>]
): T[];
export function intersectionBy<T, Second, Third>(
  list: List<T>,
  ...args: [second: List<Second>, third: List<Third>, iteratee: ValueIteratee<T | Second | Third>]
): T[];
export function intersectionBy<T>(...args: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
export function intersectionBy<T>(
  list: List<T>,
  ...args: [...others: List<unknown>[], iteratee: ValueIteratee<unknown>]
): T[];
export function intersectionBy<T>(...lists: List<T>[]): T[];
export function intersectionBy(...args: unknown[]): unknown[] {
  const keyOf = toIteratee(popOption(args));
  return common(args, keyOf);
}
