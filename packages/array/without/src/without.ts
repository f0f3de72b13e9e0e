import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { subtract } from '@dashlet/sets';

/**
 * Copies a list, leaving out every occurrence of the given values. `pull` does the same in place.
 *
 * @example
 * without(['tea', 'milk', 'tea', 'jam'], 'tea', 'jam'); // => ['milk']
 */
export function without<T>(list: List<T>, ...values: T[]): T[] {
  return isList(list) ? (subtract(list, values) as T[]) : [];
}
