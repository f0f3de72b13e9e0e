import type { ItemOf, List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes the items whose keys appear in a second list, in place. `differenceBy` makes a copy.
 *
 * @param list The array to shorten. One that cannot shrink is left whole, with a TypeError.
 * @param [values] A list of items whose keys are unwanted. By default, none.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. It is applied to both lists. By
 *   default, an item is its own key.
 * @returns The first list itself.
 * @see differenceBy, pullAll, pullAllWith, remove
 * @keywords remove records by id, delete by key in place
 * @example
 * const jobs = [{ id: 1 }, { id: 2 }];
 * pullAllBy(jobs, [{ id: 1, done: true }], 'id');
 * jobs; // => [{ id: 2 }]
 */
export function pullAllBy<T, Other = T>(
  list: T[],
  values?: List<Other>,
  iteratee?: ValueIteratee<T | Other>,
): T[];
export function pullAllBy<L extends List<unknown>, Other = ItemOf<L>>(
  list: L,
  values?: List<Other>,
  iteratee?: ValueIteratee<ItemOf<L> | Other>,
): L;
export function pullAllBy(list: List<unknown>, values?: List<unknown>, iteratee?: unknown): List<unknown> {
  if (list?.length && values?.length) pullKeys(list, values, toIteratee(iteratee));
  return list;
}
