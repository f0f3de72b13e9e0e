import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { exclusive } from '@dashlet/sets';

/**
 * Lists the distinct items that exactly one of the lists has. Arguments that are not lists are skipped.
 *
 * @example
 * xor(['bold', 'italic'], ['italic', 'small']); // => ['bold', 'small']
 * xor([5], [5], [5]); // => []
 */
export function xor<T>(...lists: List<T>[]): T[] {
  return exclusive(lists.filter(isList) as ArrayLike<T>[]) as T[];
}
