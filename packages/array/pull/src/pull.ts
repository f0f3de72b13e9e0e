import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes every occurrence of the given values from a list, in place. `without` makes a copy.
 *
 * @param list The array to shorten. One that cannot shrink is left whole, with a TypeError.
 * @param values The items to take out. They are compared as a Set compares them.
 * @returns The same list.
 * @see without, pullAll, remove, pullAt
 * @keywords remove value from array, delete item in place, remove by value
 * @example
 * const queue = ['a', 'b', 'a', 'c'];
 * pull(queue, 'a', 'c');
 * queue; // => ['b']
 */
export function pull<T>(list: T[], ...values: T[]): T[];
export function pull<L extends List<unknown>>(list: L, ...values: ItemOf<L>[]): L;
export function pull(list: List<unknown>, ...values: unknown[]): List<unknown> {
  pullKeys(list, values);
  return list;
}
