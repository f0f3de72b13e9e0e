import { isArrayLike, isObjectLike, tagOf } from '@dashlet/tag';
import { keysOf } from './keys.js';

/** Receives each value. Returning `false`, and nothing else, ends the walk. */
type Visit = (value: unknown, key: unknown, collection: unknown) => unknown;

function isMap(value: unknown): value is Map<unknown, unknown> {
  return tagOf(value) === '[object Map]';
}

/**
 * Whether a value is a Map, a Set or an iterator. Other iterables are walked by their keys, like any object:
 * a class that adds `Symbol.iterator` keeps the behaviour it has under lodash.
 */
export function isIterableCollection(value: unknown): value is Iterable<unknown> {
  if (!isObjectLike(value)) return false;
  const iterator = value as Partial<IterableIterator<unknown>>;
  if (typeof iterator[Symbol.iterator] !== 'function' || Array.isArray(value)) return false;
  return typeof iterator.next === 'function' || isMap(value) || tagOf(value) === '[object Set]';
}

function walkIterable(collection: Iterable<unknown>, visit: Visit): void {
  if (isMap(collection)) {
    for (const [key, value] of collection) {
      if (visit(value, key, collection) === false) return;
    }
    return;
  }
  let index = 0;
  for (const value of collection) {
    if (visit(value, index++, collection) === false) return;
  }
}

/**
 * Visits each value with its key: an index for lists, Sets and iterators, and the key for Maps and objects.
 * Values are read as they are reached, so an endless iterator is fine if `visit` ends the walk.
 */
export function walk(collection: unknown, visit: Visit): void {
  if (isArrayLike(collection)) {
    const list: ArrayLike<unknown> = Object(collection);
    for (let index = 0, { length } = list; index < length; index++) {
      if (visit(list[index], index, list) === false) return;
    }
  } else if (isIterableCollection(collection)) {
    walkIterable(collection, visit);
  } else {
    for (const key of keysOf(collection)) {
      if (visit((collection as Record<string, unknown>)[key], key, collection) === false) return;
    }
  }
}

/** `walk`, from the last value to the first. An iterator is read to its end first. */
export function walkRight(collection: unknown, visit: Visit): void {
  if (isArrayLike(collection)) {
    const list: ArrayLike<unknown> = Object(collection);
    for (let index = list.length - 1; index >= 0; index--) {
      if (visit(list[index], index, list) === false) return;
    }
  } else if (isIterableCollection(collection)) {
    const entries: [unknown, unknown][] = [];
    walkIterable(collection, (value, key) => entries.push([value, key]));
    for (const [value, key] of entries.reverse()) {
      if (visit(value, key, collection) === false) return;
    }
  } else {
    for (const key of keysOf(collection).reverse()) {
      if (visit((collection as Record<string, unknown>)[key], key, collection) === false) return;
    }
  }
}

/** A collection's values as a list. An array-like is returned as it is, so the result is only for reading. */
export function valuesOf(collection: unknown): ArrayLike<unknown> {
  if (isArrayLike(collection)) return collection;
  if (isIterableCollection(collection))
    return Array.from(isMap(collection) ? collection.values() : collection);
  return keysOf(collection).map((key) => (collection as Record<string, unknown>)[key]);
}
