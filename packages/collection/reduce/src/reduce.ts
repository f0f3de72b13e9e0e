import {
  fold,
  isWalkedByKey,
  recordKeysOf,
  walk,
  type Collection,
  type ItemOf,
  type List,
  type ListReducer,
  type Reducer,
} from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Folds a collection into one result, by calling a function for each value.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param reducer A function that gets `(result, value, key, collection)` and returns the next result.
 * @param [initial] The result to start from. By default, the first value, for which the function is then not called.
 * @returns The last result, or `undefined` for an empty collection with nothing to start from.
 * @see reduceRight, transform, reductions, sum
 * @keywords fold, accumulate, aggregate, inject
 * @example
 * reduce([2, 3, 4], (product, factor) => product * factor); // => 24
 * reduce({ q: 'owl', page: 2 }, (url, value, name) => `${url}&${name}=${value}`, '?v=1'); // => '?v=1&q=owl&page=2'
 */
export function reduce<T, Result>(
  collection: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result;
export function reduce<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result;
export function reduce<T>(collection: List<T>, reducer: ListReducer<T, T>): T | undefined;
export function reduce<C extends Collection>(
  collection: C,
  reducer: Reducer<C, ItemOf<C>>,
): ItemOf<C> | undefined;
export function reduce(collection: unknown, reducer: unknown, initial?: unknown): unknown {
  const hasInitial = arguments.length > 2;
  if (typeof reducer === 'function' && Array.isArray(collection)) {
    let result = hasInitial ? initial : collection[0];
    for (let index = hasInitial ? 0 : 1, { length } = collection; index < length; index++) {
      result = reducer(result, collection[index], index, collection);
    }
    return result;
  }
  if (typeof reducer === 'function' && hasInitial && isWalkedByKey(collection)) {
    const keys = recordKeysOf(collection);
    let result = initial;
    for (let index = 0; index < keys.length; index++) {
      result = reducer(result, collection[keys[index]], keys[index], collection);
    }
    return result;
  }
  return fold(walk, collection, toIteratee(reducer), hasInitial, initial);
}
