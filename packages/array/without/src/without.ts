import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { subtract } from '@dashlet/sets';

/**
 * Copies a list, leaving out every occurrence of the given values. `pull` does the same in place.
 *
 * @param list The items to copy from. What is not a list counts as empty.
 * @param values The items to leave out. They are compared as a Set compares them.
 * @returns A new array of the other items, in order.
 * @see pull, difference, reject, compact
 * @keywords remove item without mutating, exclude values, array except
 * @example
 * without(['tea', 'milk', 'tea', 'jam'], 'tea', 'jam'); // => ['milk']
 */
export function without<T>(list: List<T>, ...values: T[]): T[] {
  return isList(list) ? (subtract(list, values) as T[]) : [];
}
