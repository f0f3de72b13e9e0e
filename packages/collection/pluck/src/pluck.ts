import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toReader, type OfferedPath } from '@dashlet/iteratee';
import type { Path, ValueAt } from '@dashlet/path';
import { map } from 'dashlet.map';

/**
 * Lists the value at a path of each item of a collection.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys. Unlike in `map`, a list is never a
 *   `[path, value]` pair.
 * @returns A new array of what was found, with `undefined` where an item lacks the path.
 * @see map, property, get
 * @keywords extract property, column of values, list of ids
 * @example
 * const books = [{ by: { name: 'Okri' } }, { by: null }];
 * pluck(books, 'by.name'); // => ['Okri', undefined]
 * pluck(books, ['by', 'name']); // => ['Okri', undefined]
 */
export function pluck<T, K extends keyof T>(collection: List<T>, path: K): T[K][];
export function pluck<C extends Collection, const P extends Path>(
  collection: C,
  path: OfferedPath<ItemOf<C>, P>,
): ValueAt<ItemOf<C>, P>[];
export function pluck(collection: Collection, path: Path): unknown[] {
  return map(collection, toReader(path));
}
