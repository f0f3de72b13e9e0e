import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { flattenTo, type Nested } from '@dashlet/list';

/**
 * Takes a given number of levels of nesting out of a list.
 *
 * @param list Items and nested lists. A missing list counts as empty.
 * @param [depth] How many levels to take out. With 0 or less, the list is only copied. By default, 1.
 * @returns A new array, in which lists that lie deeper stay whole.
 * @see flatten, flattenDeep, flatMapDepth
 * @keywords flatten n levels, flat with depth, partly flatten
 * @example
 * flattenDepth(['a', ['b', ['c', ['d']]]], 2); // => ['a', 'b', 'c', ['d']]
 */
export function flattenDepth<T, Depth extends 0 | 1 | 2 | 3 | 4 | 5 = 1>(
  list: List<T>,
  depth?: Depth,
): FlatArray<T[], Depth>[];
export function flattenDepth<T>(list: List<Nested<T>>, depth?: number): T[];
export function flattenDepth(list: List<unknown>, depth?: number): unknown[] {
  return list?.length ? flattenTo(list, depth === undefined ? 1 : toInteger(depth)) : [];
}
