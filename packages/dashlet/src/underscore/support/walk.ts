// Underscore's idea of a collection is not that of @dashlet/collection: any numeric `length` makes a list, even
// a function's, and Maps, Sets and iterators are objects like any other.
import { isObject } from '@dashlet/tag';
import type { Callback, Fields } from '../types.js';

/** Whether a value is walked by index. */
export function isIndexed(value: unknown): value is ArrayLike<unknown> {
  const length = (value as Fields | null | undefined)?.length;
  return typeof length === 'number' && length >= 0 && length <= Number.MAX_SAFE_INTEGER;
}

/** The `length` of a list, unchecked. Nothing counts as empty. */
export function lengthOf(list: unknown): number {
  return (list as ArrayLike<unknown> | null | undefined)?.length ?? 0;
}

/** Own enumerable string keys. A primitive has none. */
export function ownKeys(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

/** The values under `ownKeys`. */
export function ownValues(value: unknown): unknown[] {
  return isObject(value) ? Object.values(value) : [];
}

/** A collection's values. A list is returned as it is, so the result is only for reading. */
export function itemsOf(collection: unknown): ArrayLike<unknown> {
  return isIndexed(collection) ? collection : ownValues(collection);
}

/** The first of an object's own keys whose value passes a test. */
export function scanKeys(object: unknown, test: Callback): string | undefined {
  for (const key of ownKeys(object)) {
    if (test((object as Fields)[key], key, object)) return key;
  }
  return undefined;
}

/** The first index of a list whose value passes a test. */
export function scanIndexes(list: unknown, test: Callback): number | undefined {
  for (let index = 0, length = lengthOf(list); index < length; index++) {
    if (test((list as Fields)[index], index, list)) return index;
  }
  return undefined;
}

/** The first index or key of a collection whose value passes a test. */
export function scan(collection: unknown, test: Callback): number | string | undefined {
  return isIndexed(collection) ? scanIndexes(collection, test) : scanKeys(collection, test);
}

/** Visits every value of a collection. */
export function walk(collection: unknown, visit: Callback): void {
  if (isIndexed(collection)) {
    for (let index = 0, { length } = collection; index < length; index++)
      visit(collection[index], index, collection);
  } else {
    for (const key of ownKeys(collection)) visit((collection as Fields)[key], key, collection);
  }
}

/** Guards the few methods that do not take a missing list for an empty one. */
export function assertPresent<T>(list: T): asserts list is NonNullable<T> {
  if (list == null) throw new TypeError(`Expected a list, but got ${list}`);
}

/** `Array#slice` for any list. */
export function slice<T>(list: ArrayLike<T>, start?: number, end?: number): T[] {
  return Array.prototype.slice.call(list, start, end);
}
