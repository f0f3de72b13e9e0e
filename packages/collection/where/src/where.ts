import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toMatcher } from '@dashlet/equal';
import type { Pattern } from '@dashlet/iteratee';
import { filter } from 'dashlet.filter';

/**
 * Lists the values of a collection that have all the properties of a pattern. Nested objects match in part, as they
 * do for `isMatch`.
 *
 * @example
 * const rooms = [{ floor: 1, free: true }, { floor: 2, free: true }, { floor: 2, free: false }];
 * where(rooms, { floor: 2, free: true }); // => [{ floor: 2, free: true }]
 */
export function where<T>(list: List<T>, pattern: Pattern<T> | null | undefined): T[];
export function where<C extends Collection>(
  collection: C,
  pattern: Pattern<ItemOf<C>> | null | undefined,
): ItemOf<C>[];
export function where(collection: Collection, pattern: unknown): unknown[] {
  return filter(collection, toMatcher(pattern));
}
