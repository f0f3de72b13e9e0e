import type { List } from '@dashlet/collection';
import { common, commonWith, type Comparator } from '@dashlet/sets';

/**
 * Lists the first list's items that a comparator pairs with something in every other list.
 *
 * Time is quadratic, as every pair may be compared. Prefer `intersectionBy` where items have a key.
 *
 * @param lists The lists to compare. What is not a list counts as empty.
 * @param [comparator] A function that gets `(item, other)` and says whether they match. It also weeds out repeats, so
 *   it is given pairs from the first list too. By default, values are compared as a Set compares them.
 * @returns A new array of items from the first list, in its order.
 * @see intersectionBy, intersection, isEqual
 * @keywords common objects, deep intersection, overlap with custom comparison
 * @example
 * intersectionWith([10, 20, 30], [19, 32], (a, b) => Math.abs(a - b) < 5); // => [20, 30]
 */
export function intersectionWith<T, Other = T>(
  first: List<T>,
  ...lists: [...others: List<Other>[], comparator: Comparator<T, T | Other>]
): T[];
export function intersectionWith<T, Other>(
  first: List<T>,
  other: List<Other>,
  comparator: Comparator<T, Other>,
): T[];
export function intersectionWith<T, Second, Third>(
  first: List<T>,
  second: List<Second>,
  third: List<Third>,
  comparator: Comparator<T, T | Second | Third>,
): T[];
export function intersectionWith<T>(...lists: [...lists: List<T>[], comparator: Comparator<T>]): T[];
export function intersectionWith<T>(...lists: List<T>[]): T[];
export function intersectionWith(...args: unknown[]): unknown[] {
  if (typeof args[args.length - 1] !== 'function') return common(args);
  const comparator = args.pop() as Comparator;
  return commonWith(args, comparator);
}
