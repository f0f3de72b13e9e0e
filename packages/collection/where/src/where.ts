import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toMatcher } from '@dashlet/equal';
import type { Pattern } from '@dashlet/iteratee';
import { filter } from 'dashlet.filter';

/**
 * Lists the values of a collection that have all the properties of a pattern.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param pattern An object with the properties to look for. Nested objects match in part, as they do for `isMatch`.
 * @returns A new array of the values that match.
 * @see findWhere, filter, isMatch
 * @keywords filter by properties, query by example, matching objects
 * @example
 * const rooms = [{ floor: 1, free: true }, { floor: 2, free: true }, { floor: 2, free: false }];
 * where(rooms, { floor: 2, free: true }); // => [{ floor: 2, free: true }]
 */
export function where<T>(collection: List<T>, pattern: Pattern<T> | null | undefined): T[];
export function where<C extends Collection>(
  collection: C,
  pattern: Pattern<ItemOf<C>> | null | undefined,
): ItemOf<C>[];
export function where(collection: Collection, pattern: unknown): unknown[] {
  return filter(collection, toMatcher(pattern));
}
