import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { itemsOfLists, popOption, uniqueBy } from '@dashlet/sets';

/**
 * Merges lists, keeping the first item for each key. The iteratee that gives the key comes last.
 *
 * @example
 * unionBy([{ id: 1, from: 'cache' }], [{ id: 1 }, { id: 2 }], 'id'); // => [{ id: 1, from: 'cache' }, { id: 2 }]
 */
export function unionBy<T>(...args: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
export function unionBy<T>(...lists: List<T>[]): T[];
export function unionBy(...args: unknown[]): unknown[] {
  const keyOf = toIteratee(popOption(args));
  return uniqueBy(itemsOfLists(args), keyOf);
}
