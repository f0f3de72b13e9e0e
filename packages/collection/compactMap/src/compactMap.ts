import { walk, type Collection, type ItemOf, type List, type Visitor } from '@dashlet/collection';
import { toIteratee, type IterateeResult, type ListCallback, type Shorthand } from '@dashlet/iteratee';

/**
 * Maps the values of a collection, and leaves out the results that are `null` or `undefined`. Other falsy results
 * stay.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)`, or a shorthand such as a path. By default, each
 *   value stands for itself.
 * @returns A new array of the results that are neither `null` nor `undefined`.
 * @see map, compact, flatMap
 * @keywords filter map, map and remove nulls, skip missing results
 * @example
 * compactMap(['v2', 'beta', 'v0'], (tag) => tag.match(/\d/)?.[0]); // => ['2', '0']
 * compactMap([{ score: 0 }, { score: null }, {}], 'score'); // => [0]
 */
export function compactMap<T, Result>(
  collection: List<T>,
  iteratee: ListCallback<T, Result>,
): NonNullable<Result>[];
export function compactMap<C extends Collection, Result>(
  collection: C,
  iteratee: Visitor<C, Result>,
): NonNullable<Result>[];
export function compactMap<T, K extends keyof T>(collection: List<T>, iteratee: K): NonNullable<T[K]>[];
export function compactMap<C extends Collection, const I extends Shorthand<ItemOf<C>> = undefined>(
  collection: C,
  iteratee?: I,
): NonNullable<IterateeResult<ItemOf<C>, I>>[];
export function compactMap(collection: unknown, iteratee?: unknown): unknown[] {
  const convert = toIteratee(iteratee);
  const results: unknown[] = [];
  walk(collection, (value, key, owner) => {
    const result = convert(value, key, owner);
    if (result != null) results.push(result);
  });
  return results;
}
