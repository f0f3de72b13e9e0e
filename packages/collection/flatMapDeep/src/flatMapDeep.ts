import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenTo, type DeepItem, type Nested } from '@dashlet/list';
import { map } from 'dashlet.map';

/**
 * Maps a collection's values, and flattens the results to any depth. A result that holds itself throws a TypeError.
 *
 * @example
 * flatMapDeep([{ grid: [[1, 2], [3]] }, { grid: [[4]] }], 'grid'); // => [1, 2, 3, 4]
 */
export function flatMapDeep<T, Result>(list: List<T>, iteratee: ListCallback<T, Result>): DeepItem<Result>[];
export function flatMapDeep<C extends Collection, Result>(
  collection: C,
  iteratee: Visitor<C, Result>,
): DeepItem<Result>[];
export function flatMapDeep<C extends Collection, const I extends Shorthand<ItemOf<C>> = undefined>(
  collection: C,
  shorthand?: I,
): DeepItem<IterateeResult<ItemOf<C>, I>>[];
export function flatMapDeep<T, Result>(list: List<T>, iteratee: ListCallback<T, Nested<Result>>): Result[];
export function flatMapDeep(collection: Collection, iteratee?: unknown): unknown[] {
  return flattenTo(map(collection, iteratee as Visitor<Collection>), Infinity);
}
