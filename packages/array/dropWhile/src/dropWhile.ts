import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { leadingRunEnd, sliceOf } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Copies a list from the first item that fails a test.
 *
 * @param list The items, which are tested from the start until one fails.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @returns A new array without the opening run of items that pass.
 * @see takeWhile, dropRightWhile, drop
 * @keywords skip while, remove leading items, trim start of array
 * @example
 * dropWhile(['', '', 'title', ''], (line) => line === ''); // => ['title', '']
 */
export function dropWhile<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function dropWhile(list: List<unknown>, test?: unknown): unknown[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return dropWhile(list, toIteratee(test));
  return sliceOf(list, leadingRunEnd(list, test as Callback), list.length);
}
