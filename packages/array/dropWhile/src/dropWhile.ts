import type { List } from '@dashlet/collection';
import { toIteratee, type Iteratee } from '@dashlet/iteratee';
import { leadingRunEnd, sliceOf } from '@dashlet/list';

/**
 * Copies a list from the first item that fails a test.
 *
 * @example
 * dropWhile(['', '', 'title', ''], (line) => line === ''); // => ['title', '']
 */
export function dropWhile<T>(list: List<T>, test?: Iteratee<T>): T[] {
  return list?.length ? sliceOf(list, leadingRunEnd(list, toIteratee(test)), list.length) : [];
}
