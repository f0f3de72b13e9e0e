import type { List } from '@dashlet/collection';
import { sliceOf } from '@dashlet/list';

/**
 * Copies a list without its last item.
 *
 * @example
 * initial(['usr', 'bin', 'node']); // => ['usr', 'bin']
 */
export function initial<T>(list: List<T>): T[] {
  return list ? sliceOf(list, 0, list.length - 1) : [];
}
