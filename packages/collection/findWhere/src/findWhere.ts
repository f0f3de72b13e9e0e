import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toMatcher } from '@dashlet/equal';
import type { Pattern } from '@dashlet/iteratee';
import { find } from 'dashlet.find';

/**
 * Finds the first value of a collection that has all the properties of a pattern. It matches as `where` does, and
 * reads no further than the match.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param pattern An object with the properties to look for. Nested objects match in part.
 * @returns The first value that matches, or `undefined` if none does.
 * @see where, find, isMatch
 * @keywords find by properties, first matching object, find by example
 * @example
 * findWhere([{ gate: 3, open: false }, { gate: 8, open: true }], { open: true }); // => { gate: 8, open: true }
 */
export function findWhere<T>(collection: List<T>, pattern: Pattern<T> | null | undefined): T | undefined;
export function findWhere<C extends Collection>(
  collection: C,
  pattern: Pattern<ItemOf<C>> | null | undefined,
): ItemOf<C> | undefined;
export function findWhere(collection: Collection, pattern: unknown): unknown {
  return find(collection, toMatcher(pattern));
}
