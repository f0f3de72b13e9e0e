import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies the first items of a list, one by default.
 *
 * @example
 * take(['gold', 'silver', 'bronze'], 2); // => ['gold', 'silver']
 */
export function take<T>(list: List<T>, count?: number): T[];
export function take<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, 0, toCount(count, guard, list.length)) : [];
}
