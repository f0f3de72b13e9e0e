import {
  fold,
  isWalkedByKey,
  recordKeysOf,
  walkRight,
  type Collection,
  type ItemOf,
  type List,
  type ListReducer,
  type Reducer,
} from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Folds a collection into one result, from its last value to its first.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param reducer A function that gets `(result, value, key, collection)` and returns the next result.
 * @param [initial] The result to start from. By default, the last value, for which the function is then not called.
 * @returns The last result, or `undefined` for an empty collection with nothing to start from.
 * @see reduce, reductionsRight, forEachRight
 * @keywords fold right, reduce backwards, accumulate in reverse
 * @example
 * reduceRight(['db', 'port'], (inner, key) => ({ [key]: inner }), 5432); // => { db: { port: 5432 } }
 * reduceRight(['org', 'example'], (host, label) => `${host}.${label}`); // => 'example.org'
 */
export function reduceRight<T, Result>(
  collection: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result;
export function reduceRight<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result;
export function reduceRight<T>(collection: List<T>, reducer: ListReducer<T, T>): T | undefined;
export function reduceRight<C extends Collection>(
  collection: C,
  reducer: Reducer<C, ItemOf<C>>,
): ItemOf<C> | undefined;
export function reduceRight(collection: unknown, reducer: unknown, initial?: unknown): unknown {
  const hasInitial = arguments.length > 2;
  if (typeof reducer === 'function' && Array.isArray(collection)) {
    let index = collection.length;
    let result = hasInitial || index === 0 ? initial : collection[--index];
    while (index-- > 0) result = reducer(result, collection[index], index, collection);
    return result;
  }
  if (typeof reducer === 'function' && hasInitial && isWalkedByKey(collection)) {
    const keys = recordKeysOf(collection);
    let result = initial;
    for (let index = keys.length - 1; index >= 0; index--) {
      result = reducer(result, collection[keys[index]], keys[index], collection);
    }
    return result;
  }
  return fold(walkRight, collection, toIteratee(reducer), hasInitial, initial);
}
