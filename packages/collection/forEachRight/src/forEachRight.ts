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
 * Calls a function with `(value, key, collection)` for each value from the last to the first, and returns the
 * collection. Returning `false` from the function ends the loop.
 *
 * @example
 * const undone = [];
 * forEachRight(['open', 'write'], (step) => undone.push(step));
 * undone; // => ['write', 'open']
 */
export function forEachRight<T>(list: T[], visit?: ListCallback<T>): T[];
export function forEachRight<C extends Collection>(collection: C, visit?: Visitor<C>): C;
export function forEachRight<O extends object>(
  object: O,
  visit: (value: O[keyof O], key: string, object: O) => unknown,
): O;
export function forEachRight<T, L extends List<T> = List<T>>(list: L & List<T>, visit?: ListCallback<T>): L;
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
