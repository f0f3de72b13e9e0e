import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { sliceOf, trailingRunStart } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Copies a list up to the last item that fails a test, that item included.
 *
 * @param list The items, which are tested from the end.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @returns A new array without the closing run of items that pass.
 * @see dropWhile, takeRightWhile, dropRight
 * @keywords trim end of array, remove trailing items, drop last while
 * @example
 * dropRightWhile(['', 'title', '', ''], (line) => line === ''); // => ['', 'title']
 */
export function dropRightWhile<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function dropRightWhile(list: List<unknown>, test?: unknown): unknown[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return dropRightWhile(list, toIteratee(test));
  return sliceOf(list, 0, trailingRunStart(list, test as Callback));
}
