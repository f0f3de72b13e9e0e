import {
  isIterated,
  iterateValues,
  ownValuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';

/**
 * Picks one value of a collection at random, or gives `undefined` if it is empty. It uses `Math.random`, so it is
 * not for secrets.
 *
 * @example
 * ['heads', 'tails'].includes(sample(['heads', 'tails'])); // => true
 * sample([]); // => undefined
 */
export function sample<T>(list: readonly [T, ...T[]]): T;
export function sample<T>(list: List<T>): T | undefined;
export function sample<C extends Collection>(collection: C): ItemOf<C> | undefined;
export function sample(collection: unknown): unknown {
  if (Array.isArray(collection)) {
    return collection.length > 0 ? collection[Math.floor(Math.random() * collection.length)] : undefined;
  }
  return sample(isIterated(collection) ? [...iterateValues(collection)] : ownValuesOf(collection));
}
