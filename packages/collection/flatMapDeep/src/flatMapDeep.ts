import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { Found, IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenTo, type DeepItem, type Nested } from '@dashlet/list';
import { map } from 'dashlet.map';

/**
 * Maps a collection's values, and flattens the results to any depth. A result that holds itself throws a TypeError.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)`, or a shorthand such as a path. By default, each
 *   value stands for itself.
 * @returns A new array of the results, with no array left among them.
 * @see flatMap, flatMapDepth, flattenDeep
 * @keywords map and flatten recursively, collect nested arrays
 * @example
 * flatMapDeep([{ grid: [[1, 2], [3]] }, { grid: [[4]] }], 'grid'); // => [1, 2, 3, 4]
 */
export function flatMapDeep<T, Result>(
  collection: List<T>,
  iteratee: ListCallback<T, Result>,
): Found<DeepItem<Result>>[];
export function flatMapDeep<C extends Collection, Result>(
  collection: C,
  iteratee: Visitor<C, Result>,
): Found<DeepItem<Result>>[];
export function flatMapDeep<C extends Collection, const I extends Shorthand<ItemOf<C>> = undefined>(
  collection: C,
  iteratee?: I,
): DeepItem<IterateeResult<ItemOf<C>, I>>[];
export function flatMapDeep<T>(collection: List<Nested<T>>): T[];
export function flatMapDeep<T, Result>(
  collection: List<T>,
  iteratee: ListCallback<T, Nested<Result>>,
): Result[];
export function flatMapDeep(collection: Collection, iteratee?: unknown): unknown[] {
  return flattenTo(map(collection, iteratee as Visitor<Collection>), Infinity);
}
