import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies the last items of a list.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @param [count] The most items to copy. A negative number copies none. By default, 1.
 * @returns A new array of those items, in the list's order.
 * @see dropRight, take, takeRightWhile, last
 * @keywords last n items, most recent entries, take last
 * @example
 * takeRight(['gold', 'silver', 'bronze'], 2); // => ['silver', 'bronze']
 */
export function takeRight<T>(list: List<T>, count?: number): T[];
export function takeRight<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, list.length - toCount(count, guard, list.length), list.length) : [];
}
