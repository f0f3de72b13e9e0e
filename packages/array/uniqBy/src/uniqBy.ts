import type { List } from '@dashlet/collection';
import { toIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';
import { uniqueBy } from '@dashlet/sets';

/**
 * Keeps the first item for each distinct key that an iteratee gives.
 *
 * @param list The items, repeats and all. A missing list counts as empty.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns A new array with one item for each key, in order of first appearance.
 * @see uniq, uniqWith, keyBy, unionBy
 * @keywords unique by property, remove duplicates by key, dedupe objects by id, distinct by
 * @example
 * uniqBy(['Oslo', 'OSLO', 'Rome'], (city) => city.toLowerCase()); // => ['Oslo', 'Rome']
 * uniqBy([{ id: 7, rev: 1 }, { id: 7, rev: 2 }], 'id'); // => [{ id: 7, rev: 1 }]
 */
export function uniqBy<T = Loose, P extends string = string>(
  list: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): T[];
export function uniqBy(list: List<unknown>, iteratee?: unknown): unknown[] {
  if (!list?.length) return [];
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return uniqueBy(list, iteratee as Callback);
  return uniqueBy(list, toIteratee(iteratee));
}
