import type { List } from '@dashlet/collection';
import { toIteratee, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { removeAt } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Removes the items that pass a test, in place. `reject` makes a copy.
 *
 * @param list The array to shorten. It does not change until every item has been tested.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @returns A new array of the removed items.
 * @see reject, pull, pullAt, partition
 * @keywords delete matching items, filter in place, remove where, remove object from array
 * @example
 * const tasks = [{ id: 1, done: true }, { id: 2, done: false }];
 * remove(tasks, 'done'); // => [{ id: 1, done: true }]
 * tasks; // => [{ id: 2, done: false }]
 */
export function remove<T, Kept extends T>(
  list: List<T>,
  test: (value: T, index: number, list: T[]) => value is Kept,
): Kept[];
export function remove<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function remove(list: List<unknown>, test?: unknown): unknown[] {
  const removed: unknown[] = [];
  if (!list?.length) return removed;
  if (typeof test !== 'function') return remove(list, toIteratee(test));
  const indexes: number[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (!test(item, index, list)) continue;
    removed.push(item);
    indexes.push(index);
  }
  removeAt(list, indexes);
  return removed;
}
