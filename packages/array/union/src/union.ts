import type { List } from '@dashlet/collection';
import { itemsOfLists, unique } from '@dashlet/sets';

/**
 * Merges lists into one with no repeats. Items are compared as a Set compares them.
 *
 * @param lists The lists to merge. An argument that is not a list is skipped.
 * @returns A new array of the distinct items, in order of first appearance.
 * @see unionBy, uniq, intersection, concat
 * @keywords merge arrays without duplicates, combine distinct, set union
 * @example
 * union(['read'], ['write', 'read'], null); // => ['read', 'write']
 */
export function union<T>(...lists: List<T>[]): T[] {
  return unique(itemsOfLists(lists)) as T[];
}
