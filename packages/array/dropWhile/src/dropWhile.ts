import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type Iteratee } from '@dashlet/iteratee';
import { leadingRunEnd, sliceOf } from '@dashlet/list';

/**
 * Copies a list from the first item that fails a test.
 *
 * @example
 * dropWhile(['', '', 'title', ''], (line) => line === ''); // => ['title', '']
 */
export function dropWhile<T>(list: List<T>, test?: Iteratee<T>): T[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return dropWhile(list, toIteratee(test));
  return sliceOf(list, leadingRunEnd(list, test as Callback), list.length);
}
