import type { List } from '@dashlet/collection';
import { common, commonWith, type Comparator } from '@dashlet/sets';

/**
 * Lists the first list's items that a comparator pairs with something in every other list. The comparator comes
 * last. It also weeds out repeats, so it is given pairs from the first list too.
 *
 * Time is quadratic, as every pair may be compared. Prefer `intersectionBy` where items have a key.
 *
 * @example
 * intersectionWith([10, 20, 30], [19, 32], (a, b) => Math.abs(a - b) < 5); // => [20, 30]
 */
export function intersectionWith<T, Other = T>(
  list: List<T>,
  ...args: [...others: List<Other>[], comparator: Comparator<T, T | Other>]
): T[];
export function intersectionWith<T, Other>(
  list: List<T>,
  other: List<Other>,
  comparator: Comparator<T, Other>,
): T[];
export function intersectionWith<T, Second, Third>(
  list: List<T>,
  ...args: [second: List<Second>, third: List<Third>, comparator: Comparator<T, T | Second | Third>]
): T[];
export function intersectionWith<T>(...args: [...lists: List<T>[], comparator: Comparator<T>]): T[];
export function intersectionWith<T>(...lists: List<T>[]): T[];
export function intersectionWith(...args: unknown[]): unknown[] {
  if (typeof args[args.length - 1] !== 'function') return common(args);
  const comparator = args.pop() as Comparator;
  return commonWith(args, comparator);
}
