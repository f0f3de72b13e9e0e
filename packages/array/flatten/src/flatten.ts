import type { List } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';

/**
 * Takes one level of nesting out of a list. Arrays, `arguments` and objects marked with `Symbol.isConcatSpreadable`
 * are spread.
 *
 * @example
 * flatten([['a', 'b'], 'c', [['d']]]); // => ['a', 'b', 'c', ['d']]
 */
export function flatten<T>(list: List<T | readonly T[]>): T[] {
  return list ? (flattenOnce(list) as T[]) : [];
}
