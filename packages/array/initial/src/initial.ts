import type { List } from '@dashlet/collection';
import { sliceOf } from '@dashlet/list';

/**
 * Copies a list without its last item.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @returns A new array that is one item shorter, or empty.
 * @see last, tail, dropRight
 * @keywords all but last, remove last element, pop without mutating
 * @example
 * initial(['usr', 'bin', 'node']); // => ['usr', 'bin']
 */
export function initial<T>(list: List<T>): T[] {
  return list ? sliceOf(list, 0, list.length - 1) : [];
}
