import type { ItemOf, List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes the items whose keys appear in a second list, in place, and returns the first. `differenceBy` makes a copy.
 *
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
