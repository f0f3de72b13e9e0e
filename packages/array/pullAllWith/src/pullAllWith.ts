import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys, pullMatches, type Comparator } from '@dashlet/sets';

/**
 * Removes the items that a comparator pairs with something in a second list, in place, and returns the first. The
 * comparator gets `(item, value)`.
 *
 * Time is quadratic, as every pair may be compared. Prefer `pullAllBy` where items have a key.
 *
 * @example
 * const numbers = [4, 7, 9, 10];
 * pullAllWith(numbers, [2, 3], (number, divisor) => number % divisor === 0);
 * numbers; // => [7]
 */
export function pullAllWith<T, Other = T>(
  list: T[],
  values?: List<Other>,
  comparator?: Comparator<T, Other>,
): T[];
export function pullAllWith<L extends List<unknown>, Other = ItemOf<L>>(
  list: L,
  values?: List<Other>,
  comparator?: Comparator<ItemOf<L>, Other>,
): L;
export function pullAllWith(
  list: List<unknown>,
  values?: List<unknown>,
  comparator?: Comparator,
): List<unknown> {
  if (comparator) pullMatches(list, values, comparator);
  else pullKeys(list, values);
  return list;
}
