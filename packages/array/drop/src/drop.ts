import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies a list without its first items.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @param [count] How many to skip. A negative number skips none. By default, 1.
 * @returns A new array of the items after those skipped.
 * @see take, dropRight, dropWhile, tail
 * @keywords skip first n, remove first items, offset
 * @example
 * drop(['node', 'cli.js', '--help'], 2); // => ['--help']
 */
export function drop<T>(list: List<T>, count?: number): T[];
export function drop<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, toCount(count, guard, list.length), list.length) : [];
}
