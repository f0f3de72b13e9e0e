import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type Iteratee } from '@dashlet/iteratee';
import { sliceOf, trailingRunStart } from '@dashlet/list';

/**
 * Copies a list up to the last item that fails a test, that item included. Items are tested from the end.
 *
 * @example
 * dropRightWhile(['', 'title', '', ''], (line) => line === ''); // => ['', 'title']
 */
export function dropRightWhile<T>(list: List<T>, test?: Iteratee<T>): T[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return dropRightWhile(list, toIteratee(test));
  return sliceOf(list, 0, trailingRunStart(list, test as Callback));
}
