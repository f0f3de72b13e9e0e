import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes the items of one list from another, in place, and returns that list. `difference` makes a copy.
 *
 * @example
 * const open = [80, 443, 8080];
 * pullAll(open, [80, 8080]);
 * open; // => [443]
 */
export function pullAll<T>(list: T[], values?: List<T>): T[];
export function pullAll<L extends List<unknown>>(list: L, values?: List<ItemOf<L>>): L;
export function pullAll(list: List<unknown>, values?: List<unknown>): List<unknown> {
  pullKeys(list, values);
  return list;
}
