import { joinIfNested, toInteger } from '@dashlet/coerce';
import {
  isWalkedByKey,
  positionsOf,
  recordKeysOf,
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

function startOf(length: number, fromIndex: number | undefined): number {
  if (fromIndex === undefined || length === 0) return length - 1;
  // `|| 0` keeps -0 from reaching the callback as an index.
  const index = toInteger(fromIndex) || 0;
  return (joinIfNested(fromIndex) as number) < 0 ? Math.max(length + index, 0) : Math.min(index, length - 1);
}

function findLastInAny(collection: unknown, passes: Callback, fromIndex: number | undefined): unknown {
  const { length, keyAt, valueAt } = positionsOf(collection);
  for (let position = startOf(length, fromIndex); position >= 0; position--) {
    if (passes(valueAt(position), keyAt(position), collection)) return valueAt(position);
  }
  return undefined;
}

function findLastProperty(
  object: Record<string, unknown>,
  passes: Callback,
  fromIndex: number | undefined,
): unknown {
  const keys = recordKeysOf(object);
  for (let index = startOf(keys.length, fromIndex); index >= 0; index--) {
    if (passes(object[keys[index]], keys[index], object)) return object[keys[index]];
  }
  return undefined;
}

/**
 * Finds the last value of a collection that passes a test. An iterator is read to its end first.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @param [fromIndex] The position from which the search goes backward. A negative one counts from the end. By
 *   default, the last.
 * @returns The last value that passes, or `undefined` if none does.
 * @see find, findLastIndex, findLastKey
 * @keywords last match, search from the end, search backwards
 * @example
 * findLast([3, 8, 12], (size) => size > 5); // => 12
 * findLast([3, 8, 12], (size) => size > 5, -2); // => 8
 */
export function findLast<T, S extends T>(
  collection: List<T>,
  predicate: ListGuard<T, S>,
  fromIndex?: number,
): S | undefined;
export function findLast<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
  fromIndex?: number,
): T | undefined;
export function findLast<C extends Collection, S extends ItemOf<C>>(
  collection: C,
  predicate: Guard<C, S>,
  fromIndex?: number,
): S | undefined;
export function findLast<C extends Collection>(
  collection: C,
  predicate?: CollectionIteratee<C>,
  fromIndex?: number,
): ItemOf<C> | undefined;
export function findLast(collection: unknown, predicate?: unknown, fromIndex?: number): unknown {
  if (typeof predicate !== 'function')
    return findLast(collection as Collection, toIteratee(predicate), fromIndex);
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? findLastProperty(collection, predicate as Callback, fromIndex)
      : findLastInAny(collection, predicate as Callback, fromIndex);
  }
  for (let index = startOf(collection.length, fromIndex); index >= 0; index--) {
    if (predicate(collection[index], index, collection)) return collection[index];
  }
  return undefined;
}
