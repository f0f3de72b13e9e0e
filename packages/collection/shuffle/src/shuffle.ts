import type { Collection, ItemOf, List } from '@dashlet/collection';
import { sampleSize } from 'dashlet.samplesize';

/**
 * Puts a collection's values into a new array in random order, with every order equally likely. It uses
 * `Math.random`, so it is not for secrets.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty. It is not changed.
 * @returns A new array of all the values.
 * @see sample, sampleSize, sortBy
 * @keywords random order, randomize array, mix up, Fisher-Yates
 * @example
 * shuffle(['J', 'K', 'Q']).sort(); // => ['J', 'K', 'Q']
 */
export function shuffle<T>(collection: List<T>): T[];
export function shuffle<C extends Collection>(collection: C): ItemOf<C>[];
export function shuffle(collection: Collection): unknown[] {
  return sampleSize(collection, Infinity);
}
