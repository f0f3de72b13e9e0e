import type { List } from '@dashlet/collection';
import { toOffset } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the last index of a value, or -1, searching back from `from`. NaN is found, and a negative `from` counts
 * from the end.
 *
 * As in lodash, a search with no `from` starts one past the end, so it finds `undefined` at the list's length.
 *
 * @example
 * lastIndexOf(['up', 'down', 'up'], 'up'); // => 2
 * lastIndexOf(['up', 'down', 'up'], 'up', 1); // => 0
 */
export function lastIndexOf<T>(list: List<T>, value: T, from?: number): number {
  if (!list?.length) return -1;
  const { length } = list;
  if (from === undefined && isSame(list[length], value)) return length;
  const start = from === undefined ? length : toOffset(from, length);
  for (let index = Math.min(start, length - 1); index >= 0; index--) {
    if (isSame(list[index], value)) return index;
  }
  return -1;
}
