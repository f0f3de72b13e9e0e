import type { List } from '@dashlet/collection';
import { unique } from '@dashlet/sets';

/**
 * Lists each distinct item once. Items are compared as a Set compares them.
 *
 * @param list The items, repeats and all. A missing list counts as empty.
 * @returns A new array of the distinct items, in order of first appearance.
 * @see uniqBy, uniqWith, duplicates, union
 * @keywords unique, remove duplicates, dedupe, distinct values
 * @example
 * uniq(['red', 'blue', 'red']); // => ['red', 'blue']
 * uniq([NaN, NaN]); // => [NaN]
 */
export function uniq<T>(list: List<T>): T[] {
  return list ? (unique(list) as T[]) : [];
}
