import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys } from '@dashlet/sets';

/**
 * Removes every occurrence of the given values from a list, in place, and returns that list. `without` makes a copy.
 *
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
