import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toCondition, type Operator } from '@dashlet/condition';
import type { Path } from '@dashlet/path';
import { find } from 'dashlet.find';

/**
 * Finds the first item that `filterBy` would list. It reads no further than the match.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param path Where to read in each item: a key, a string such as `'a[0].b'`, or a list of keys.
 * @param value What the value at the path is compared with.
 * @param [operator] One of `'eq'`, `'ne'`, `'gt'`, `'gte'`, `'lt'` and `'lte'`. Any other is a TypeError. By default,
 *   `'eq'`.
 * @returns The first item for which the comparison holds, or `undefined`.
 * @see filterBy, find, findWhere
 * @keywords find by property, find by id, first greater than
 * @example
 * const buses = [{ at: '08:10' }, { at: '09:40' }, { at: '11:05' }];
 * findBy(buses, 'at', '09:00', 'gt'); // => { at: '09:40' }
 * findBy(buses, 'at', '09:00'); // => undefined
 */
export function findBy<T>(
  collection: List<T>,
  path: Path,
  value: unknown,
  operator?: Operator,
): T | undefined;
export function findBy<C extends Collection>(
  collection: C,
  path: Path,
  value: unknown,
  operator?: Operator,
): ItemOf<C> | undefined;
export function findBy(collection: Collection, path: Path, value: unknown, operator?: Operator): unknown {
  return find(collection, toCondition(path, value, operator));
}
