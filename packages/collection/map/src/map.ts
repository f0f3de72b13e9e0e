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
  type Shorthand,
} from '@dashlet/iteratee';

function mapAny(collection: unknown, convert: Callback): unknown[] {
  const results: unknown[] = [];
  walk(collection, (value, key, owner) => results.push(convert(value, key, owner)));
  return results;
}

function mapByShorthand(collection: unknown, shorthand: unknown): unknown[] {
  if (!Array.isArray(collection)) return map(collection as Collection, toIteratee(shorthand));
  const by = toKeyOrIteratee(shorthand);
  const { length } = collection;
  const results = new Array<unknown>(length);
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
 * Makes an array of what an iteratee gives for each value of a collection. A function is called with
 * `(value, key, collection)`.
 *
 * @example
 * map([1, 2], (metres) => metres * 100); // => [100, 200]
 * map([{ owner: { name: 'Ines' } }], 'owner.name'); // => ['Ines']
 * map(new Map([['eggs', 6]]), (count, food) => `${count} ${food}`); // => ['6 eggs']
 */
export function map<T, Result>(list: List<T>, iteratee: ListCallback<T, Result>): Result[];
export function map<C extends Collection, Result>(collection: C, iteratee: Visitor<C, Result>): Result[];
export function map<T, K extends keyof T>(list: List<T>, key: K): T[K][];
export function map<
  C extends Collection,
  const I extends Shorthand<ItemOf<C>> = undefined,
  Expected = unknown,
>(collection: C, shorthand?: I): IterateeResult<ItemOf<C>, I, Expected>[];
export function map(collection: unknown, iteratee?: unknown): unknown[] {
  if (typeof iteratee !== 'function') return mapByShorthand(collection, iteratee);
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? mapProperties(collection, iteratee as Callback)
      : mapAny(collection, iteratee as Callback);
  }
  const { length } = collection;
  const results = new Array<unknown>(length);
  for (let index = 0; index < length; index++)
    results[index] = iteratee(collection[index], index, collection);
  return results;
}
