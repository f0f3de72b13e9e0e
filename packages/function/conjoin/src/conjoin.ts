import type { Collection, List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { every } from 'dashlet.every';

/**
 * Makes a test of a collection that passes when every item passes all of several functions or shorthands. To get the
 * items that pass, use `filter` with `overEvery`.
 *
 * @example
 * const canShip = conjoin('paid', (order) => order.weight < 30);
 * canShip([{ paid: true, weight: 2 }, { paid: true, weight: 9 }]); // => true
 * canShip([{ paid: true, weight: 2 }, { paid: false, weight: 9 }]); // => false
 */
export function conjoin<T>(
  ...tests: ValueIteratee<T>[]
): (collection: Iterable<T> | List<T> | Readonly<Record<string, T>>) => boolean {
  const checks = tests.map(toIteratee);
  return (collection) => every(collection as Collection, (item) => checks.every((passes) => passes(item)));
}
