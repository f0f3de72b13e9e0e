import type { Collection, Guard, ItemOf, List, ListGuard, NoInference } from '@dashlet/collection';
import {
  toIteratee,
  type Callback,
  type CollectionIteratee,
  type ListCallback,
  type OrShorthand,
} from '@dashlet/iteratee';
import { filter } from 'dashlet.filter';

/** A guard for a type as wide as `T` may still fail, say on a value's contents, so then nothing is ruled out. */
export type Rejected<T, Guarded> = [Exclude<T, Guarded>] extends [never] ? T : Exclude<T, Guarded>;

function rejectAny(collection: Collection, passes: Callback): unknown[] {
  return filter(collection, (value, key, owner) => !passes(value, key, owner));
}

/**
 * Makes an array of the values of a collection that fail a test.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @returns A new array of the values that failed, in their order.
 * @see filter, partition, remove, omitBy
 * @keywords filter out, exclude matching items, opposite of filter
 * @example
 * reject(['.git', 'src'], (name) => name.startsWith('.')); // => ['src']
 * reject([{ id: 1, hidden: true }, { id: 2 }], 'hidden'); // => [{ id: 2 }]
 */
export function reject<T, S extends T>(
  collection: List<T>,
  predicate: ListGuard<NoInference<T, T>, S & NoInference<T, T>>,
): Rejected<T, S>[];
export function reject<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function reject<C extends Collection, S extends ItemOf<C>>(
  collection: C,
  predicate: Guard<C, S>,
): Rejected<ItemOf<C>, S>[];
export function reject<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): ItemOf<C>[];
export function reject(collection: Collection, predicate?: unknown): unknown[] {
  if (typeof predicate !== 'function') return reject(collection, toIteratee(predicate));
  if (!Array.isArray(collection)) return rejectAny(collection, predicate as Callback);
  const failed: unknown[] = [];
  for (let index = 0, { length } = collection; index < length; index++) {
    const value: unknown = collection[index];
    if (!predicate(value, index, collection)) failed.push(value);
  }
  return failed;
}
