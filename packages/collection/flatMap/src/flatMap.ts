import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { Found, IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenOnce } from '@dashlet/list';
import { map } from 'dashlet.map';

/** The items of an array, or any other type as it is. */
export type Spread<T> = T extends readonly (infer Item)[] ? Item : T;

/**
 * Maps a collection's values, and spreads the results that are arrays into one array.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)`, or a shorthand such as a path. By default, each
 *   value stands for itself.
 * @returns A new array of the results, flattened by one level.
 * @see map, flatten, flatMapDeep, flatMapDepth
 * @keywords map and flatten, concat map, select many
 * @example
 * flatMap(['to be', 'or not'], (line) => line.split(' ')); // => ['to', 'be', 'or', 'not']
 * flatMap([{ tags: ['new', 'red'] }, { tags: [] }], 'tags'); // => ['new', 'red']
 */
export function flatMap<T, Result>(
  collection: List<T>,
  iteratee: ListCallback<T, Result | readonly Result[]>,
): Result[];
export function flatMap<C extends Collection, Result>(
  collection: C,
  iteratee: Visitor<C, Result | readonly Result[]>,
): Result[];
export function flatMap<
  C extends Collection,
  const I extends Visitor<C> | Shorthand<ItemOf<C>> = undefined,
  Expected = unknown,
>(collection: C, iteratee?: I): Found<Spread<IterateeResult<ItemOf<C>, I>>, Expected>[];
// For a caller who names the type of the items alone.
export function flatMap<T>(
  collection: List<T | readonly T[]> | Readonly<Record<string, T | readonly T[]>>,
): T[];
export function flatMap(collection: Collection, iteratee?: unknown): unknown[] {
  return flattenOnce(map(collection, iteratee as Visitor<Collection>));
}
