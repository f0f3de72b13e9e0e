import { toInteger } from '@dashlet/coerce';
import {
  isWalkedByKey,
  positionsOf,
  recordKeysOf,
  walk,
  type Collection,
  type Guard,
  type ItemOf,
  type List,
  type ListGuard,
} from '@dashlet/collection';
import {
  toIteratee,
  type Callback,
  type CollectionIteratee,
  type ListCallback,
  type OrShorthand,
} from '@dashlet/iteratee';

function findInAny(collection: unknown, passes: Callback, start: number): unknown {
  let found: unknown;
  let skip = start;
  walk(collection, (value, key) => {
    if (skip-- > 0 || !passes(value, key, collection)) return true;
    found = value;
    return false;
  });
  return found;
}

function findNearEnd(collection: unknown, passes: Callback, count: number): unknown {
  const { length, keyAt, valueAt } = positionsOf(collection);
  for (let position = Math.max(length - count, 0); position < length; position++) {
    const value = valueAt(position);
    if (passes(value, keyAt(position), collection)) return value;
  }
  return undefined;
}

function findProperty(object: Record<string, unknown>, passes: Callback, start: number): unknown {
  const keys = recordKeysOf(object);
  for (let index = start; index < keys.length; index++) {
    const value = object[keys[index]];
    if (passes(value, keys[index], object)) return value;
  }
  return undefined;
}

/**
 * Finds the first value of a collection that passes a test. An iterator is read only as far as the match.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @param [fromIndex] The position at which the search starts. A negative one counts from the end. By default, 0.
 * @returns The first value that passes, or `undefined` if none does.
 * @see findLast, findIndex, findKey, filter
 * @keywords search, first match, look up an item, detect
 * @example
 * find([3, 8, 12], (size) => size > 5); // => 8
 * find([3, 8, 12], (size) => size > 5, 2); // => 12
 * find([{ id: 7, tag: 'v1' }], { id: 7 }); // => { id: 7, tag: 'v1' }
 */
export function find<T, S extends T>(
  collection: List<T>,
  predicate: ListGuard<T, S>,
  fromIndex?: number,
): S | undefined;
export function find<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
  fromIndex?: number,
): T | undefined;
export function find<C extends Collection, S extends ItemOf<C>>(
  collection: C,
  predicate: Guard<C, S>,
  fromIndex?: number,
): S | undefined;
export function find<C extends Collection>(
  collection: C,
  predicate?: CollectionIteratee<C>,
  fromIndex?: number,
): ItemOf<C> | undefined;
export function find(collection: unknown, predicate?: unknown, fromIndex?: number): unknown {
  if (typeof predicate !== 'function')
    return find(collection as Collection, toIteratee(predicate), fromIndex);
  const start = fromIndex ? toInteger(fromIndex) : 0;
  if (start < 0) return findNearEnd(collection, predicate as Callback, -start);
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? findProperty(collection, predicate as Callback, start)
      : findInAny(collection, predicate as Callback, start);
  }
  for (let index = start || 0, { length } = collection; index < length; index++) {
    if (predicate(collection[index], index, collection)) return collection[index];
  }
  return undefined;
}
