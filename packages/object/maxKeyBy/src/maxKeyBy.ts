import { findExtreme } from '@dashlet/arithmetic';
import { isMapOrSet, keysOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { hasLabel } from '@dashlet/tag';

type Key<O> = O extends ReadonlyMap<infer K, unknown> ? K : string;

/**
 * Finds the first key of an object or a Map for which an iteratee gives the greatest value. A function is called with
 * `(key, index, object)`, and its results compare as they do for `max`.
 *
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
