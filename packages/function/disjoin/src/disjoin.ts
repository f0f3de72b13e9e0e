import type { Collection, List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { some } from 'dashlet.some';

/**
 * Makes a test of a collection that passes when any item passes any of several functions or shorthands. To get the
 * items that pass, use `filter` with `overSome`.
 *
 * @example
 * const needsCare = disjoin('fragile', (parcel) => parcel.weight > 30);
 * needsCare([{ weight: 2 }, { weight: 40 }]); // => true
 * needsCare([{ weight: 2 }]); // => false
 */
export function disjoin<T>(
  ...tests: ValueIteratee<T>[]
): (collection: Iterable<T> | List<T> | Readonly<Record<string, T>>) => boolean {
  const checks = tests.map(toIteratee);
  return (collection) => some(collection as Collection, (item) => checks.some((passes) => passes(item)));
}
