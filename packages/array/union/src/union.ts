import type { List } from '@dashlet/collection';
import { itemsOfLists, unique } from '@dashlet/sets';

/**
 * Merges lists into one with no repeats, in order of first appearance. Arguments that are not lists are skipped.
 *
 * @example
 * union(['read'], ['write', 'read'], null); // => ['read', 'write']
 */
export function union<T>(...lists: List<T>[]): T[] {
  return unique(itemsOfLists(lists)) as T[];
}
