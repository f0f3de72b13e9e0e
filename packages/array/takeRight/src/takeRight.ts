import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies the last items of a list, one by default.
 *
 * @example
 * takeRight(['gold', 'silver', 'bronze'], 2); // => ['silver', 'bronze']
 */
export function takeRight<T>(list: List<T>, count?: number): T[];
export function takeRight<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, list.length - toCount(count, guard, list.length), list.length) : [];
}
