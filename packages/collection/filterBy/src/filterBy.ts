import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toCondition, type Operator } from '@dashlet/condition';
import type { Path } from '@dashlet/path';
import { filter } from 'dashlet.filter';

/**
 * Lists the items of a collection whose value at a path compares to a given value in a named way.
 *
 * `'eq'` and `'ne'` compare as `isEqual` does. `'gt'`, `'gte'`, `'lt'` and `'lte'` compare as the methods of those
 * names do.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param path Where to read in each item: a key, a string such as `'a[0].b'`, or a list of keys.
 * @param value What the value at the path is compared with.
 * @param [operator] One of `'eq'`, `'ne'`, `'gt'`, `'gte'`, `'lt'` and `'lte'`. Any other is a TypeError. By default,
 *   `'eq'`.
 * @returns A new array of the items for which the comparison holds.
 * @see findBy, filter, where
 * @keywords filter by property, filter greater than, query records
 * @example
 * const parcels = [{ kg: 2 }, { kg: 20 }, { kg: 31 }];
 * filterBy(parcels, 'kg', 20); // => [{ kg: 20 }]
 * filterBy(parcels, 'kg', 20, 'gte'); // => [{ kg: 20 }, { kg: 31 }]
 * filterBy(parcels, 'kg', 20, '>='); // throws TypeError
 */
export function filterBy<T>(collection: List<T>, path: Path, value: unknown, operator?: Operator): T[];
export function filterBy<C extends Collection>(
  collection: C,
  path: Path,
  value: unknown,
  operator?: Operator,
): ItemOf<C>[];
export function filterBy(collection: Collection, path: Path, value: unknown, operator?: Operator): unknown[] {
  return filter(collection, toCondition(path, value, operator));
}
