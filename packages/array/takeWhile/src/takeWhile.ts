import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { leadingRunEnd, sliceOf } from '@dashlet/list';
import type { Loose } from '@dashlet/path';

/**
 * Copies items from the start of a list until one fails a test.
 *
 * @param list The items, which are tested from the start. Those after the first failure are not tested.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @returns A new array of the items before the first that fails.
 * @see dropWhile, takeRightWhile, filter
 * @keywords take until, leading run, matching prefix of array
 * @example
 * takeWhile([2, 4, 9, 3], (price) => price < 5); // => [2, 4]
 */
export function takeWhile<T, Kept extends T>(
  list: List<T>,
  test: (value: T, index: number, list: T[]) => value is Kept,
): Kept[];
export function takeWhile<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function takeWhile(list: List<unknown>, test?: unknown): unknown[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return takeWhile(list, toIteratee(test));
  return sliceOf(list, 0, leadingRunEnd(list, test as Callback));
}
