import {
  isWalkedByKey,
  recordKeysOf,
  walkRight,
  type Collection,
  type List,
  type Visitor,
} from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback } from '@dashlet/iteratee';

/**
 * Calls a function for each value of a collection, from the last to the first.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [visit] A function that gets `(value, key, collection)`, and may return `false` to end the loop. By default,
 *   the loop only reads the values.
 * @returns The collection that was passed.
 * @see forEach, forOwnRight, reduceRight
 * @keywords loop backwards, iterate in reverse
 * @example
 * const undone = [];
 * forEachRight(['open', 'write'], (step) => undone.push(step));
 * undone; // => ['write', 'open']
 */
export function forEachRight<T>(collection: T[], visit?: ListCallback<T>): T[];
export function forEachRight<C extends Collection>(collection: C, visit?: Visitor<C>): C;
export function forEachRight<O extends object>(
  collection: O,
  visit: (value: O[keyof O], key: string, object: O) => unknown,
): O;
export function forEachRight<T, L extends List<T> = List<T>>(
  collection: L & List<T>,
  visit?: ListCallback<T>,
): L;
export function forEachRight(collection: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forEachRight(collection as Collection, toIteratee(visit));
  if (Array.isArray(collection)) {
    for (let index = collection.length - 1; index >= 0; index--) {
      if (visit(collection[index], index, collection) === false) break;
    }
  } else if (isWalkedByKey(collection)) {
    const keys = recordKeysOf(collection);
    for (let index = keys.length - 1; index >= 0; index--) {
      if (visit(collection[keys[index]], keys[index], collection) === false) break;
    }
  } else {
    walkRight(collection, visit as Callback);
  }
  return collection;
}
