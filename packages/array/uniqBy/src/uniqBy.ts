import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { uniqueBy } from '@dashlet/sets';

/**
 * Keeps the first item for each distinct key that an iteratee gives.
 *
 * @example
 * uniqBy(['Oslo', 'OSLO', 'Rome'], (city) => city.toLowerCase()); // => ['Oslo', 'Rome']
 * uniqBy([{ id: 7, rev: 1 }, { id: 7, rev: 2 }], 'id'); // => [{ id: 7, rev: 1 }]
 */
export function uniqBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): T[] {
  return list?.length ? (uniqueBy(list, toIteratee(iteratee)) as T[]) : [];
}
