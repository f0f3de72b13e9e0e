import type { List } from '@dashlet/collection';
import { unique } from '@dashlet/sets';

/**
 * Lists each distinct item once, in order of first appearance. Items are compared as a Set compares them.
 *
 * @example
 * uniq(['red', 'blue', 'red']); // => ['red', 'blue']
 * uniq([NaN, NaN]); // => [NaN]
 */
export function uniq<T>(list: List<T>): T[] {
  return list ? (unique(list) as T[]) : [];
}
