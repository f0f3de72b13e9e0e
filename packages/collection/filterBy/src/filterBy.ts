import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toCondition, type Operator } from '@dashlet/condition';
import type { Path } from '@dashlet/path';
import { filter } from 'dashlet.filter';

/**
 * Lists the items of a collection whose value at a path compares to a given value in a named way.
 *
 * `'eq'`, the default, and `'ne'` compare as `isEqual` does. `'gt'`, `'gte'`, `'lt'` and `'lte'` compare as the methods
 * of those names do. Any other operator is a TypeError.
 *
 * @example
 * const parcels = [{ kg: 2 }, { kg: 20 }, { kg: 31 }];
 * filterBy(parcels, 'kg', 20); // => [{ kg: 20 }]
 * filterBy(parcels, 'kg', 20, 'gte'); // => [{ kg: 20 }, { kg: 31 }]
 * filterBy(parcels, 'kg', 20, '>='); // throws TypeError
 */
export function filterBy<T>(list: List<T>, path: Path, value: unknown, operator?: Operator): T[];
export function filterBy<C extends Collection>(
  collection: C,
  path: Path,
  value: unknown,
  operator?: Operator,
): ItemOf<C>[];
export function filterBy(collection: Collection, path: Path, value: unknown, operator?: Operator): unknown[] {
  return filter(collection, toCondition(path, value, operator));
}
