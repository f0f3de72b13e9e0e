import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toReader } from '@dashlet/iteratee';
import type { Path, ValueAt } from '@dashlet/path';
import { map } from 'dashlet.map';

/**
 * Lists the value at a path of each item of a collection. Unlike in `map`, an array is a list of keys.
 *
 * @example
 * const books = [{ by: { name: 'Okri' } }, { by: null }];
 * pluck(books, 'by.name'); // => ['Okri', undefined]
 * pluck(books, ['by', 'name']); // => ['Okri', undefined]
 */
export function pluck<T, K extends keyof T>(list: List<T>, key: K): T[K][];
export function pluck<C extends Collection, const P extends Path>(
  collection: C,
  path: P,
): ValueAt<ItemOf<C>, P>[];
export function pluck(collection: Collection, path: Path): unknown[] {
  return map(collection, toReader(path));
}
