import { toInteger } from '@dashlet/coerce';
import {
  isCallbackCall,
  isIterated,
  iterateValues,
  ownValuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';

function copyValues(collection: unknown): unknown[] {
  if (Array.isArray(collection)) return [...collection];
  return isIterated(collection) ? [...iterateValues(collection)] : ownValuesOf(collection);
}

/**
 * Draws values from a collection at random, none of them twice. It uses `Math.random`, so it is not for secrets.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [count] How many values to draw. If there are fewer, all are drawn. By default, 1.
 * @returns A new array of the values, in the order in which they were drawn.
 * @see sample, shuffle, take
 * @keywords random subset, pick n random items, draw without replacement
 * @example
 * sampleSize(['red', 'green', 'blue'], 2).length; // => 2
 * sampleSize(['red', 'green'], 5).sort(); // => ['green', 'red']
 */
export function sampleSize<T>(collection: List<T> | Readonly<Record<string, T>>, count?: number): T[];
export function sampleSize<C extends Collection>(collection: C, count?: number): ItemOf<C>[];
export function sampleSize(collection: unknown, count?: number, guard?: unknown): unknown[] {
  const isDefault = guard ? isCallbackCall(collection, count, guard) : count === undefined;
  const pool = copyValues(collection);
  const size = Math.min(Math.max(isDefault ? 1 : toInteger(count), 0), pool.length);
  // Fisher and Yates's shuffle, stopped once the front of the pool is drawn.
  for (let index = 0; index < size; index++) {
    const pick = index + Math.floor(Math.random() * (pool.length - index));
    const drawn = pool[pick];
    pool[pick] = pool[index];
    pool[index] = drawn;
  }
  return size < pool.length ? pool.slice(0, size) : pool;
}
