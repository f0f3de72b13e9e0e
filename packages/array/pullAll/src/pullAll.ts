import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes the items of one list from another, in place. `difference` makes a copy.
 *
 * @param list The array to shorten. One that cannot shrink is left whole, with a TypeError.
 * @param [values] A list of the items to take out, wherever they occur. By default, none.
 * @returns The first list itself.
 * @see pull, difference, pullAllBy
 * @keywords remove several values, subtract array in place, delete all occurrences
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
