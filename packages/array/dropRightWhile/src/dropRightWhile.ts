import type { List } from '@dashlet/collection';
import { toIteratee, type Iteratee } from '@dashlet/iteratee';
import { sliceOf, trailingRunStart } from '@dashlet/list';

/**
 * Copies a list up to the last item that fails a test, that item included. Items are tested from the end.
 *
 * @example
 * dropRightWhile(['', 'title', '', ''], (line) => line === ''); // => ['', 'title']
 */
export function dropRightWhile<T>(list: List<T>, test?: Iteratee<T>): T[] {
  return list?.length ? sliceOf(list, 0, trailingRunStart(list, toIteratee(test))) : [];
}
