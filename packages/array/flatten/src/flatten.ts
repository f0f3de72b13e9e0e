import type { List } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';

/**
 * Takes one level of nesting out of a list. Arrays, `arguments` and objects marked with `Symbol.isConcatSpreadable`
 * are spread.
 *
 * @param list Items and lists of items, in any mix. A missing list counts as empty.
 * @returns A new array in which each inner list has given way to its items.
 * @see flattenDeep, flattenDepth, flatMap, concat
 * @keywords flat, merge array of arrays, unnest one level
 * @example
 * flatten([['a', 'b'], 'c', [['d']]]); // => ['a', 'b', 'c', ['d']]
 */
export function flatten<T>(list: List<T | readonly T[]>): T[] {
  return list ? (flattenOnce(list) as T[]) : [];
}
