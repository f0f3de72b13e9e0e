import type { List } from '@dashlet/collection';
import { toIteratee, type Iteratee } from '@dashlet/iteratee';
import { toOffset } from '@dashlet/list';

/**
 * Finds the index of the first item that passes a test, or -1. A negative `from` counts from the end.
 *
 * @example
 * findIndex([12, 40, 55], (age) => age > 30); // => 1
 * findIndex([{ role: 'user' }, { role: 'admin' }], { role: 'admin' }); // => 1
 */
export function findIndex<T>(list: List<T>, test?: Iteratee<T>, from?: number): number {
  if (!list?.length) return -1;
  if (typeof test !== 'function') return findIndex(list, toIteratee(test), from);
  const { length } = list;
  for (let index = from == null ? 0 : toOffset(from, length); index < length; index++) {
    if (test(list[index], index, list as T[])) return index;
  }
  return -1;
}
