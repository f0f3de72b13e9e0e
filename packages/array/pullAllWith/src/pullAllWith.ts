import type { ItemOf, List } from '@dashlet/collection';
import { pullKeys, pullMatches, type Comparator } from '@dashlet/sets';

/**
 * Removes the items that a comparator pairs with something in a second list, in place.
 *
 * Time is quadratic, as every pair may be compared. Prefer `pullAllBy` where items have a key.
 *
 * @param list The array to shorten. One that cannot shrink is left whole, with a TypeError.
 * @param [values] A list of what to compare each item with. By default, nothing.
 * @param [comparator] A function that gets `(item, value)` and says whether they match. By default, they are compared
 *   as a Set compares them.
 * @returns The first list itself.
 * @see differenceWith, pullAllBy, remove
 * @keywords remove equal objects in place, delete with custom comparison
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
