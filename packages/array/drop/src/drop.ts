import type { List } from '@dashlet/collection';
import { sliceOf, toCount } from '@dashlet/list';

/**
 * Copies a list without its first items, one by default.
 *
 * @example
 * drop(['node', 'cli.js', '--help'], 2); // => ['--help']
 */
export function drop<T>(list: List<T>, count?: number): T[];
export function drop<T>(list: List<T>, count?: number, guard?: unknown): T[] {
  return list?.length ? sliceOf(list, toCount(count, guard, list.length), list.length) : [];
}
