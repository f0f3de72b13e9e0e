import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type Iteratee } from '@dashlet/iteratee';
import { sliceOf, trailingRunStart } from '@dashlet/list';

/**
 * Copies the run of items at the end of a list that pass a test. They are tested from the last, and keep their order.
 *
 * @example
 * takeRightWhile([2, 9, 4, 3], (price) => price < 5); // => [4, 3]
 */
export function takeRightWhile<T, Kept extends T>(
  list: List<T>,
  test: (value: T, index: number, list: T[]) => value is Kept,
): Kept[];
export function takeRightWhile<T>(list: List<T>, test?: Iteratee<T>): T[];
export function takeRightWhile(list: List<unknown>, test?: unknown): unknown[] {
  if (!list?.length) return [];
  if (typeof test !== 'function') return takeRightWhile(list, toIteratee(test));
  return sliceOf(list, trailingRunStart(list, test as Callback), list.length);
}
