import { isArrayLike } from '@dashlet/tag';
import { isIterated, iterateValues } from './iterables.js';
import { keysOf, recordKeysOf } from './keys.js';

/** V8 keeps an object with many more keys than this in a hash table. */
const FEW_KEYS = 16;
const LAST_DIGIT = 57;

/** Whether `for…in` is likely to read an object's values by position. On a hash table or on indexes it is slower. */
function hasFixedLayout(object: unknown, keys: readonly string[]): boolean {
  return (
    keys.length > 0 &&
    keys.length <= FEW_KEYS &&
    keys[0].charCodeAt(0) > LAST_DIGIT &&
    object instanceof Object
  );
}

/** Replaces each key in the list with the object's value under it. */
function replaceKeys(object: unknown, keys: string[]): unknown[] {
  const owner = object as Record<string, unknown>;
  const values: unknown[] = keys;
  let index = 0;
  // About twice as fast on small records as a look-up for each key.
  if (hasFixedLayout(object, keys)) {
    for (const key in owner) {
      if (key !== keys[index]) break;
      values[index++] = owner[key];
    }
  }
  for (; index < keys.length; index++) values[index] = owner[keys[index]];
  return values;
}

/** The values under `keysOf`, in a new array. */
export function ownValuesOf(object: unknown): unknown[] {
  return replaceKeys(object, keysOf(object));
}

/** A collection's values as a list. An array-like is returned as it is, so the result is only for reading. */
export function valuesOf(collection: unknown): ArrayLike<unknown> {
  if (isArrayLike(collection)) return collection;
  if (isIterated(collection)) return Array.from(iterateValues(collection));
  return replaceKeys(collection, recordKeysOf(collection));
}
