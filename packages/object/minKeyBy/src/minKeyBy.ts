import { findExtreme } from '@dashlet/arithmetic';
import { isMapOrSet, keysOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { hasLabel } from '@dashlet/tag';

type Key<O> = O extends ReadonlyMap<infer K, unknown> ? K : string;

/**
 * Finds the first key of an object or a Map for which an iteratee gives the least value. Results compare as they do for
 * `min`.
 *
 * @param object The object or Map whose keys are ranked.
 * @param [iteratee] A function that gets `(key, index, object)`, or a shorthand that is read from the key. By default,
 *   the keys themselves compare.
 * @returns The key, or `undefined` if there is none to compare.
 * @see maxKeyBy, minBy, findKey
 * @keywords key with lowest value, argmin, cheapest entry
 * @example
 * const pings = { oslo: 31, lisbon: 12 };
 * minKeyBy(pings, 'length'); // => 'oslo'
 * minKeyBy(pings, (city) => pings[city]); // => 'lisbon'
 */
export function minKeyBy<O extends object>(
  object: O | null | undefined,
  iteratee?: ((key: Key<O>, index: number, object: O) => unknown) | Shorthand<Key<O>>,
): Key<O> | undefined;
export function minKeyBy(object: unknown, iteratee?: unknown): unknown {
  const rankOf = toIteratee(iteratee);
  const keys = isMapOrSet(object) && hasLabel(object, 'Map') ? [...object.keys()] : keysOf(object);
  let index = 0;
  return findExtreme(keys, 'lowest', (key) => rankOf(key, index++, object));
}
