import type { List } from '@dashlet/collection';
import { common } from '@dashlet/sets';

/**
 * Lists the distinct items that every list has, in the order of the first. What is not a list counts as empty.
 *
 * @example
 * intersection(['mon', 'tue', 'fri'], ['fri', 'mon']); // => ['mon', 'fri']
 */
export function intersection<T>(...lists: List<T>[]): T[] {
  return common(lists) as T[];
}
