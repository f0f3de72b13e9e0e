import { isArrayLike } from '@dashlet/tag';
import { isIterableCollection, iterateValues } from './iterables.js';
import { keysOf } from './keys.js';

/** The values under `keysOf`, in a new array. */
export function ownValuesOf(object: unknown): unknown[] {
  return keysOf(object).map((key) => (object as Record<string, unknown>)[key]);
}

/** A collection's values as a list. An array-like is returned as it is, so the result is only for reading. */
export function valuesOf(collection: unknown): ArrayLike<unknown> {
  if (isArrayLike(collection)) return collection;
  return isIterableCollection(collection) ? Array.from(iterateValues(collection)) : ownValuesOf(collection);
}
