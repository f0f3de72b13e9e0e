import { findExtreme } from '@dashlet/arithmetic';
import { isMapOrSet, keysOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { hasLabel } from '@dashlet/tag';

type Key<O> = O extends ReadonlyMap<infer K, unknown> ? K : string;

/**
 * Finds the first key of an object or a Map for which an iteratee gives the greatest value. Results compare as they do
 * for `max`.
 *
 * @param object The object or Map whose keys are ranked.
 * @param [iteratee] A function that gets `(key, index, object)`, or a shorthand that is read from the key. By default,
 *   the keys themselves compare.
 * @returns The key, or `undefined` if there is none to compare.
 * @see minKeyBy, maxBy, findKey
 * @keywords key with highest value, argmax, most frequent key
 * @example
 * const votes = { tea: 9, coffee: 4 };
 * maxKeyBy(votes, 'length'); // => 'coffee'
 * maxKeyBy(votes, (drink) => votes[drink]); // => 'tea'
 */
export function maxKeyBy<O extends object>(
  object: O | null | undefined,
  iteratee?: ((key: Key<O>, index: number, object: O) => unknown) | Shorthand<Key<O>>,
): Key<O> | undefined;
export function maxKeyBy(object: unknown, iteratee?: unknown): unknown {
  const rankOf = toIteratee(iteratee);
  const keys = isMapOrSet(object) && hasLabel(object, 'Map') ? [...object.keys()] : keysOf(object);
  let index = 0;
  return findExtreme(keys, 'highest', (key) => rankOf(key, index++, object));
}
