import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { sliceOf, trailingRunStart } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Copies the run of items at the end of a list that pass a test.
 *
 * @param list The items, which are tested from the end until one fails.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @returns A new array of those items, in the list's order.
 * @see takeWhile, dropRightWhile, takeRight
 * @keywords trailing run, matching suffix of array, take last while
 * @example
 * takeRightWhile([2, 9, 4, 3], (price) => price < 5); // => [4, 3]
 */
export function takeRightWhile<T, Kept extends T>(
  list: List<T>,
  test: (value: T, index: number, list: T[]) => value is Kept,
): Kept[];
export function takeRightWhile<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function takeRightWhile(list: List<unknown>, test?: unknown): unknown[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return takeRightWhile(list, toIteratee(test));
  return sliceOf(list, trailingRunStart(list, test as Callback), list.length);
}
