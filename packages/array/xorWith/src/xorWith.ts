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
 * Lists the items that a comparator pairs with nothing in any other list, without repeats. The comparator comes last.
 *
 * Time is quadratic, as every pair may be compared. Prefer `xorBy` where items have a key. A lone list only loses
 * its identical items: the comparator is not used.
 *
 * @example
 * xorWith([10, 20], [21, 30], (a, b) => Math.abs(a - b) < 5); // => [10, 30]
 */
export function xorWith<T>(...args: [...lists: List<T>[], comparator: Comparator<T> | undefined]): T[];
export function xorWith<T>(...lists: List<T>[]): T[];
export function xorWith(...args: unknown[]): unknown[] {
  const comparator = popOption(args);
  const lists = args.filter(isList);
  if (lists.length < 2 || typeof comparator !== 'function') return exclusive(lists);
  const matches = comparator as Comparator;
  const remainders = exclusiveByPairs(lists, (list, other) => subtractWith(list, other, matches));
  return uniqueWith(remainders, matches);
}
