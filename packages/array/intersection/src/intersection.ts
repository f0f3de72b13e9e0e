import type { List } from '@dashlet/collection';
import { common } from '@dashlet/sets';

/**
 * Lists the distinct items that every list has. Items are compared as a Set compares them.
 *
 * @param lists The lists to compare. What is not a list counts as empty.
 * @returns A new array of the shared items, in the order of the first list.
 * @see intersectionBy, union, difference, xor
 * @keywords common elements, items in both arrays, overlap, set intersection
 * @example
 * intersection(['mon', 'tue', 'fri'], ['fri', 'mon']); // => ['mon', 'fri']
 */
export function intersection<T>(...lists: List<T>[]): T[] {
  return common(lists) as T[];
}
