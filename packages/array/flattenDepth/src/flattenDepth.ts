import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { flattenTo, type Nested } from '@dashlet/list';

/**
 * Takes a given number of levels of nesting out of a list, one by default.
 *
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
