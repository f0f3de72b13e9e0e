import type { Collection, ItemOf, List } from '@dashlet/collection';
import { toCondition, type Operator } from '@dashlet/condition';
import type { Path } from '@dashlet/path';
import { find } from 'dashlet.find';

/**
 * Finds the first item that `filterBy` would list, or gives `undefined`. It reads no further than the match.
 *
 * @example
 * const buses = [{ at: '08:10' }, { at: '09:40' }, { at: '11:05' }];
 * findBy(buses, 'at', '09:00', 'gt'); // => { at: '09:40' }
 * findBy(buses, 'at', '09:00'); // => undefined
 */
export function findBy<T>(list: List<T>, path: Path, value: unknown, operator?: Operator): T | undefined;
export function findBy<C extends Collection>(
  collection: C,
  path: Path,
  value: unknown,
  operator?: Operator,
): ItemOf<C> | undefined;
export function findBy(collection: Collection, path: Path, value: unknown, operator?: Operator): unknown {
  return find(collection, toCondition(path, value, operator));
}
