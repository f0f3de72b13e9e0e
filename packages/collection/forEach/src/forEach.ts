import {
  isWalkedByKey,
  recordKeysOf,
  walk,
  type Collection,
  type List,
  type Visitor,
} from '@dashlet/collection';
import { toIteratee, type Callback, type ListCallback } from '@dashlet/iteratee';

/**
 * Calls a function for each value of a collection.
 *
 * An object with a numeric `length` is walked as a list. To walk its keys, use `forOwn`.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [visit] A function that gets `(value, key, collection)`, and may return `false` to end the loop. By default,
 *   the loop only reads the values.
 * @returns The collection that was passed.
 * @see forEachRight, forOwn, map
 * @keywords loop, iterate, loop over object, break out of loop
 * @example
 * const seen = [];
 * forEach(new Set(['a', 'b', 'c']), (letter) => seen.push(letter) < 2);
 * seen; // => ['a', 'b']
 */
export function forEach<T>(collection: T[], visit?: ListCallback<T>): T[];
export function forEach<C extends Collection>(collection: C, visit?: Visitor<C>): C;
export function forEach<O extends object>(
  collection: O,
  visit: (value: O[keyof O], key: string, object: O) => unknown,
): O;
export function forEach<T, L extends List<T> = List<T>>(collection: L & List<T>, visit?: ListCallback<T>): L;
export function forEach(collection: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forEach(collection as Collection, toIteratee(visit));
  if (Array.isArray(collection)) {
    for (let index = 0, { length } = collection; index < length; index++) {
      if (visit(collection[index], index, collection) === false) break;
    }
  } else if (isWalkedByKey(collection)) {
    const keys = recordKeysOf(collection);
    for (let index = 0; index < keys.length; index++) {
      if (visit(collection[keys[index]], keys[index], collection) === false) break;
    }
  } else {
    walk(collection, visit as Callback);
  }
  return collection;
}
