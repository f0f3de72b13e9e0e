import type { List } from '@dashlet/collection';
import { unique, uniqueWith, type Comparator } from '@dashlet/sets';

/**
 * Drops each item that a comparator pairs with an earlier one.
 *
 * Time is quadratic, as every pair may be compared. Prefer `uniqBy` where items have a key.
 *
 * @param list The items, repeats and all. A missing list counts as empty.
 * @param [comparator] A function that gets `(item, keptItem)` and says whether they match. By default, they are
 *   compared as a Set compares them.
 * @returns A new array of the items that were kept, in order.
 * @see uniqBy, uniq, isEqual
 * @keywords unique objects, remove deep duplicates, dedupe with custom comparison
 * @example
 * uniqWith([10, 11, 20, 22], (a, b) => Math.abs(a - b) < 5); // => [10, 20]
 */
export function uniqWith<T>(list: List<T>, comparator?: Comparator<T>): T[];
export function uniqWith(list: List<unknown>, comparator?: Comparator): unknown[] {
  if (!list) return [];
  return typeof comparator === 'function' ? uniqueWith(list, comparator) : unique(list);
}
