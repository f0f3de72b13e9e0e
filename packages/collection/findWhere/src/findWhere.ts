import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toMatcher } from '@dashlet/equal';
import type { Pattern } from '@dashlet/iteratee';
import { find } from 'dashlet.find';

/**
 * Finds the first value of a collection that has all the properties of a pattern, or gives `undefined`. It matches
 * as `where` does, and reads no further than the match.
 *
 * @example
 * findWhere([{ gate: 3, open: false }, { gate: 8, open: true }], { open: true }); // => { gate: 8, open: true }
 */
export function findWhere<T>(list: List<T>, pattern: Pattern<T> | null | undefined): T | undefined;
export function findWhere<C extends Collection>(
  collection: C,
  pattern: Pattern<ItemOf<C>> | null | undefined,
): ItemOf<C> | undefined;
export function findWhere(collection: Collection, pattern: unknown): unknown {
  return find(collection, toMatcher(pattern));
}
