import { isObjectLike, tagOf } from '@dashlet/tag';

function isIterable(value: unknown): value is Iterable<unknown> {
  return isObjectLike(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return tagOf(value) === '[object Map]';
}

/** Whether a value is a Map or a Set, from any realm. */
export function isMapOrSet(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return isIterable(value) && (isMap(value) || tagOf(value) === '[object Set]');
}

/**
 * Whether a value is a Map, a Set or an iterator. Other iterables are walked by their keys, like any object:
 * a class that adds `Symbol.iterator` keeps the behaviour it has under lodash.
 */
export function isIterableCollection(value: unknown): value is Iterable<unknown> {
  if (!isIterable(value) || Array.isArray(value)) return false;
  return typeof (value as IterableIterator<unknown>).next === 'function' || isMapOrSet(value);
}

/** The values of a Map, a Set or an iterator, to be read one at a time. */
export function iterateValues(collection: Iterable<unknown>): Iterable<unknown> {
  return isMap(collection) ? collection.values() : collection;
}
