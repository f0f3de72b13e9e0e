import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { exclusive } from '@dashlet/sets';

/**
 * Lists the distinct items that exactly one of the lists has.
 *
 * @param lists The lists to compare. An argument that is not a list is skipped.
 * @returns A new array of the unshared items, in order of first appearance.
 * @see xorBy, difference, intersection, union
 * @keywords symmetric difference, toggle item in array, items not in both
 * @example
 * xor(['bold', 'italic'], ['italic', 'small']); // => ['bold', 'small']
 * xor([5], [5], [5]); // => []
 */
export function xor<T>(...lists: List<T>[]): T[] {
  return exclusive(lists.filter(isList) as ArrayLike<T>[]) as T[];
}
