import type { List } from '@dashlet/collection';
import { toOffset } from '@dashlet/list';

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
  const seeksNaN = Number.isNaN(value);
  const start = from === undefined ? length : Math.min(toOffset(from, length), length - 1);
  for (let index = start; index >= 0; index--) {
    if (seeksNaN ? Number.isNaN(list[index]) : list[index] === value) return index;
  }
  return -1;
}
