import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies a list without its last items.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @param [count] How many to leave off the end. A negative number leaves off none. By default, 1.
 * @returns A new array of the items before those left off.
 * @see takeRight, drop, dropRightWhile, initial
 * @keywords skip last n, remove last items, drop last
 * @example
 * dropRight(['backup', 'tar', 'gz'], 2); // => ['backup']
 */
export function dropRight<T>(list: List<T>, count?: number): T[];
export function dropRight<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, 0, list.length - toCount(count, guard, list.length)) : [];
}
