import { isArrayLike } from '@dashlet/tag';
import { isIterated, iterateValues } from './iterables.js';
import { keysOf, recordKeysOf } from './keys.js';

/**
 * Replaces each key in the list with the object's value under it. `Object.values` is quicker on a record, but takes three
 * times as long on an object that V8 holds as a hash table.
 */
function replaceKeys(object: unknown, keys: string[]): unknown[] {
  const values: unknown[] = keys;
  for (let index = 0; index < keys.length; index++)
    values[index] = (object as Record<string, unknown>)[keys[index]];
  return values;
}

/** The values under `keysOf`, in a new array. */
export function ownValuesOf(object: unknown): unknown[] {
  // Listing the keys of a string takes many times as long.
  return typeof object === 'string' ? object.split('') : replaceKeys(object, keysOf(object));
}

/** A collection's values as a list. An array-like is returned as it is, so the result is only for reading. */
export function valuesOf(collection: unknown): ArrayLike<unknown> {
  if (Array.isArray(collection) || isArrayLike(collection)) return collection;
  if (isIterated(collection)) return Array.from(iterateValues(collection));
  return replaceKeys(collection, recordKeysOf(collection));
}
