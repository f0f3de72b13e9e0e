import type { List } from '@dashlet/collection';
import { isList } from '@dashlet/list';
import {
  exclusive,
  exclusiveByPairs,
  popOption,
  subtractWith,
  uniqueWith,
  type Comparator,
} from '@dashlet/sets';

/**
 * Lists the items that a comparator pairs with nothing in any other list.
 *
 * Time is quadratic, as every pair may be compared. Prefer `xorBy` where items have a key.
 *
 * @param lists The lists to compare. A lone list only loses its identical items: the comparator is not used.
 * @param [comparator] A function that gets two items and says whether they match. By default, they are compared as a
 *   Set compares them.
 * @returns A new array of the unmatched items, without repeats.
 * @see xorBy, xor, isEqual
 * @keywords deep symmetric difference, compare arrays of objects ignoring order
 * @example
 * xorWith([10, 20], [21, 30], (a, b) => Math.abs(a - b) < 5); // => [10, 30]
 */
export function xorWith<T>(...lists: [...lists: List<T>[], comparator: Comparator<T> | undefined]): T[];
export function xorWith<T>(first: List<T>, second: List<T>, comparator: Comparator<T>): T[];
export function xorWith<T>(...lists: List<T>[]): T[];
export function xorWith(...args: unknown[]): unknown[] {
  const comparator = popOption(args);
  const lists = args.filter(isList);
  if (lists.length < 2 || typeof comparator !== 'function') return exclusive(lists);
  const matches = comparator as Comparator;
  const remainders = exclusiveByPairs(lists, (list, other) => subtractWith(list, other, matches));
  return uniqueWith(remainders, matches);
}
