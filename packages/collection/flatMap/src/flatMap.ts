import type { Collection, ItemOf, List, Visitor } from '@dashlet/collection';
import type { IterateeResult, ListCallback, Shorthand } from '@dashlet/iteratee';
import { flattenOnce } from '@dashlet/list';
import type { OrExpected } from '@dashlet/path';
import { map } from 'dashlet.map';

/** The items of an array, or any other type as it is. */
export type Spread<T> = T extends readonly (infer Item)[] ? Item : T;

/**
 * Maps a collection's values, and spreads the results that are arrays into one array.
 *
 * @example
 * flatMap(['to be', 'or not'], (line) => line.split(' ')); // => ['to', 'be', 'or', 'not']
 * flatMap([{ tags: ['new', 'red'] }, { tags: [] }], 'tags'); // => ['new', 'red']
 */
export function flatMap<T, Result>(
  list: List<T>,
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
>(collection: C, iteratee?: I): OrExpected<Spread<IterateeResult<ItemOf<C>, I>>, Expected>[];
export function flatMap(collection: Collection, iteratee?: unknown): unknown[] {
  return flattenOnce(map(collection, iteratee as Visitor<Collection>));
}
