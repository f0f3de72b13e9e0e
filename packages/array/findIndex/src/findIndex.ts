import type { List } from '@dashlet/collection';
import { toIteratee, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { toOffset } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Finds the index of the first item that passes a test.
 *
 * @param list The items to search. A missing list counts as empty.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @param [from] The index at which the search starts. A negative one counts from the end. By default, 0.
 * @returns The index, or -1 if no item passes.
 * @see find, findLastIndex, indexOf, findKey
 * @keywords position of match, index where, search array of objects
 * @example
 * findIndex([12, 40, 55], (age) => age > 30); // => 1
 * findIndex([{ role: 'user' }, { role: 'admin' }], { role: 'admin' }); // => 1
 */
export function findIndex<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
  from?: number,
): number;
export function findIndex(list: List<unknown>, test?: unknown, from?: number): number {
  if (!list?.length) return -1;
  if (typeof test !== 'function') return findIndex(list, toIteratee(test), from);
  const { length } = list;
  for (let index = from == null ? 0 : toOffset(from, length); index < length; index++) {
    if (test(list[index], index, list)) return index;
  }
  return -1;
}
