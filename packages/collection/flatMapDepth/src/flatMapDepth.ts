import { toInteger } from '@dashlet/coerce';
import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenTo, type DeepItem } from '@dashlet/list';
import { map } from 'dashlet.map';

/** An item of `T[]` once `Depth` levels are flattened. Where the depth is not a literal, the innermost item. */
export type Flattened<T, Depth extends number> = number extends Depth ? DeepItem<T> : FlatArray<T[], Depth>;

/**
 * Maps a collection's values, and flattens the results by `depth` levels, or by one if it is left out.
 *
 * @example
 * flatMapDepth(['a'], (key) => [[key, [1]]]); // => [['a', [1]]]
 * flatMapDepth(['a'], (key) => [[key, [1]]], 2); // => ['a', [1]]
 */
export function flatMapDepth<T, Result, Depth extends number = 1>(
  list: List<T>,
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
>(collection: C, shorthand?: I, depth?: Depth): Flattened<IterateeResult<ItemOf<C>, I>, Depth>[];
export function flatMapDepth(collection: Collection, iteratee?: unknown, depth?: number): unknown[] {
  const levels = depth === undefined ? 1 : toInteger(depth);
  return flattenTo(map(collection, iteratee as Visitor<Collection>), levels);
}
