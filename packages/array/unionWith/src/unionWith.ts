import type { List } from '@dashlet/collection';
import { itemsOfLists, popOption, unique, uniqueWith, type Comparator } from '@dashlet/sets';

/**
 * Merges lists, dropping each item that a comparator pairs with an earlier one.
 *
 * Time is quadratic, as every pair may be compared. Prefer `unionBy` where items have a key.
 *
 * @param lists The lists to merge. An argument that is not a list is skipped.
 * @param [comparator] A function that gets `(item, keptItem)` and says whether they match. By default, they are
 *   compared as a Set compares them.
 * @returns A new array of the items that were kept, in order.
 * @see unionBy, uniqWith, isEqual
 * @keywords merge arrays of objects, deep union, combine with custom comparison
 * @example
 * unionWith([10, 20], [21, 30], (a, b) => Math.abs(a - b) < 5); // => [10, 20, 30]
 */
export function unionWith<T>(...lists: [...lists: List<T>[], comparator: Comparator<T> | undefined]): T[];
export function unionWith<T>(first: List<T>, second: List<T>, comparator: Comparator<T>): T[];
export function unionWith<T>(...lists: List<T>[]): T[];
export function unionWith(...args: unknown[]): unknown[] {
  const comparator = popOption(args);
  const items = itemsOfLists(args);
  return typeof comparator === 'function' ? uniqueWith(items, comparator as Comparator) : unique(items);
}
