import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies a list without its last items, one by default.
 *
 * @example
 * dropRight(['backup', 'tar', 'gz'], 2); // => ['backup']
 */
export function dropRight<T>(list: List<T>, count?: number): T[];
export function dropRight<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, 0, list.length - toCount(count, guard, list.length)) : [];
}
