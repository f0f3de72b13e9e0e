import { toInteger } from '@dashlet/coerce';
import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenTo, type DeepItem, type Nested } from '@dashlet/list';
import { map } from 'dashlet.map';

/** An item of `T[]` once `Depth` levels are flattened. Where the depth is not a literal, the innermost item. */
export type Flattened<T, Depth extends number> = number extends Depth ? DeepItem<T> : FlatArray<T[], Depth>;

/**
 * Maps a collection's values, and flattens the results by a number of levels.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)`, or a shorthand such as a path. By default, each
 *   value stands for itself.
 * @param [depth] How many levels of arrays to take out of the results. By default, 1.
 * @returns A new array of the flattened results.
 * @see flatMap, flatMapDeep, flattenDepth
 * @keywords map and flatten n levels, flatten results to a depth
 * @example
 * flatMapDepth(['a'], (key) => [[key, [1]]]); // => [['a', [1]]]
 * flatMapDepth(['a'], (key) => [[key, [1]]], 2); // => ['a', [1]]
 */
export function flatMapDepth<T, Result, Depth extends number = 1>(
  collection: List<T>,
  iteratee: ListCallback<T, Result>,
  depth?: Depth,
): Flattened<Result, Depth>[];
export function flatMapDepth<C extends Collection, Result, Depth extends number = 1>(
  collection: C,
  iteratee: Visitor<C, Result>,
  depth?: Depth,
): Flattened<Result, Depth>[];
export function flatMapDepth<
  C extends Collection,
  const I extends Shorthand<ItemOf<C>> = undefined,
  Depth extends number = 1,
>(collection: C, iteratee?: I, depth?: Depth): Flattened<IterateeResult<ItemOf<C>, I>, Depth>[];
export function flatMapDepth<T, Result>(
  collection: List<T>,
  iteratee: ListCallback<T, Nested<Result>>,
  depth?: number,
): Result[];
export function flatMapDepth(collection: Collection, iteratee?: unknown, depth?: number): unknown[] {
  const levels = depth === undefined ? 1 : toInteger(depth);
  return flattenTo(map(collection, iteratee as Visitor<Collection>), levels);
}
