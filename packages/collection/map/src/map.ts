import {
  isWalkedByKey,
  readBy,
  recordKeysOf,
  walk,
  type Collection,
  type ItemOf,
  type List,
  type Visitor,
} from '@dashlet/collection';
import {
  toIteratee,
  toKeyOrIteratee,
  type Callback,
  type IterateeResult,
  type ListCallback,
  type OfferedPath,
  type Shorthand,
} from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';

function mapAny(collection: unknown, convert: Callback): unknown[] {
  const results: unknown[] = [];
  walk(collection, (value, key, owner) => results.push(convert(value, key, owner)));
  return results;
}

function mapByShorthand(collection: unknown, shorthand: unknown): unknown[] {
  if (!Array.isArray(collection)) return map(collection as Collection, toIteratee(shorthand));
  const by = toKeyOrIteratee(shorthand);
  const { length } = collection;
  const results = Array<unknown>(length);
  for (let index = 0; index < length; index++) results[index] = readBy(collection[index], by);
  return results;
}

function mapProperties(object: Record<string, unknown>, convert: Callback): unknown[] {
  const keys = recordKeysOf(object);
  // Each result takes the place of its key.
  const results: unknown[] = keys;
  for (let index = 0; index < keys.length; index++)
    results[index] = convert(object[keys[index]], keys[index], object);
  return results;
}

/**
 * Makes an array of what an iteratee gives for each value of a collection.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)`, or a shorthand such as a path. By default, each
 *   value stands for itself.
 * @returns A new array with one result for each value.
 * @see flatMap, mapValues, pluck, filter
 * @keywords transform each item, extract property, object to array, collect
 * @example
 * map([1, 2], (metres) => metres * 100); // => [100, 200]
 * map([{ owner: { name: 'Ines' } }], 'owner.name'); // => ['Ines']
 * map(new Map([['eggs', 6]]), (count, food) => `${count} ${food}`); // => ['6 eggs']
 */
export function map<T, Result>(collection: List<T>, iteratee: ListCallback<T, Result>): Result[];
export function map<C extends Collection, Result>(collection: C, iteratee: Visitor<C, Result>): Result[];
export function map<T, K extends keyof T>(collection: List<T>, iteratee: K): T[K][];
export function map<
  C extends Collection,
  const I extends Shorthand<ItemOf<C>> = undefined,
  Expected = unknown,
>(collection: C, iteratee?: OfferedPath<ItemOf<C>, I>): IterateeResult<ItemOf<C>, I, Expected>[];
// For a caller who names the type of the items alone.
export function map<T>(collection: List<T> | Readonly<Record<string, T>>, iteratee?: PropertyKey): Loose[];
export function map(collection: unknown, iteratee?: unknown): unknown[] {
  if (typeof iteratee !== 'function') return mapByShorthand(collection, iteratee);
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? mapProperties(collection, iteratee as Callback)
      : mapAny(collection, iteratee as Callback);
  }
  const { length } = collection;
  const results = Array<unknown>(length);
  for (let index = 0; index < length; index++)
    results[index] = iteratee(collection[index], index, collection);
  return results;
}
