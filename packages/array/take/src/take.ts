import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies the first items of a list.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @param [count] The most items to copy. A negative number copies none. By default, 1.
 * @returns A new array, which is shorter than asked if the list is.
 * @see drop, takeRight, takeWhile, head
 * @keywords first n items, limit, top n
 * @example
 * take(['gold', 'silver', 'bronze'], 2); // => ['gold', 'silver']
 */
export function take<T>(list: List<T>, count?: number): T[];
export function take<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, 0, toCount(count, guard, list.length)) : [];
}
