import type { List } from '@dashlet/collection';
import { itemsOfLists, popOption, unique, uniqueWith, type Comparator } from '@dashlet/sets';

/**
 * Merges lists, dropping each item that a comparator pairs with an earlier one. The comparator comes last.
 *
 * Time is quadratic, as every pair may be compared. Prefer `unionBy` where items have a key.
 *
 * @example
 * unionWith([10, 20], [21, 30], (a, b) => Math.abs(a - b) < 5); // => [10, 20, 30]
 */
export function unionWith<T>(...args: [...lists: List<T>[], comparator: Comparator<T> | undefined]): T[];
export function unionWith<T>(...lists: List<T>[]): T[];
export function unionWith(...args: unknown[]): unknown[] {
  const comparator = popOption(args);
  const items = itemsOfLists(args);
  return typeof comparator === 'function' ? uniqueWith(items, comparator as Comparator) : unique(items);
}
