import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import { itemsOfLists, popOption, subtract, subtractWith, type Comparator } from '@dashlet/sets';

/**
 * Lists the items that a comparator pairs with nothing in the other lists.
 *
 * Time is quadratic, as every pair may be compared. Prefer `differenceBy` where items have a key.
 *
 * @param list The items to choose from. What is not a list counts as empty.
 * @param others Lists of the values to compare each item with.
 * @param [comparator] A function that gets `(item, other)` and says whether they match. By default, values are
 *   compared as a Set compares them.
 * @returns A new array of the items that matched nothing, with their order and repeats kept.
 * @see differenceBy, difference, pullAllWith, isEqual
 * @keywords subtract arrays of objects, deep difference, exclude with custom comparison
 * @example
 * differenceWith(['src/a.ts', 'dist/a.js'], ['dist/'], (file, folder) => file.startsWith(folder)); // => ['src/a.ts']
 */
export function differenceWith<T, Other = T>(
  list: List<T>,
  ...others: [...others: List<Other>[], comparator: Comparator<T, Other> | undefined]
): T[];
export function differenceWith<T, Second, Third>(
  list: List<T>,
  second: List<Second>,
  third: List<Third>,
  comparator: Comparator<T, Second | Third>,
): T[];
export function differenceWith<T>(list: List<T>, ...others: List<T>[]): T[];
export function differenceWith(list: unknown, ...args: unknown[]): unknown[] {
  if (!isList(list)) return [];
  const comparator = popOption(args) as Comparator | undefined;
  const unwanted = itemsOfLists(args);
  return comparator ? subtractWith(list, unwanted, comparator) : subtract(list, unwanted);
}
