import {
  isIterated,
  iterateValues,
  ownValuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';

/**
 * Picks one value of a collection at random. It uses `Math.random`, so it is not for secrets.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @returns One of the values, or `undefined` if there are none.
 * @see sampleSize, shuffle, random
 * @keywords random element, pick random item, random choice
 * @example
 * ['heads', 'tails'].includes(sample(['heads', 'tails'])); // => true
 * sample([]); // => undefined
 */
export function sample<T>(collection: readonly [T, ...T[]]): T;
export function sample<T>(collection: List<T> | Readonly<Record<string, T>>): T | undefined;
export function sample<C extends Collection>(collection: C): ItemOf<C> | undefined;
export function sample(collection: unknown): unknown {
  if (Array.isArray(collection)) {
    return collection.length > 0 ? collection[Math.floor(Math.random() * collection.length)] : undefined;
  }
  return sample(isIterated(collection) ? [...iterateValues(collection)] : ownValuesOf(collection));
}
