import type { List } from '@dashlet/collection';
import { toOffset } from '@dashlet/list';
import { isSame } from '@dashlet/tag';

/**
 * Finds the last index of a value in a list.
 *
 * As in lodash, a search with no `from` starts one past the end, so it finds `undefined` at the list's length.
 *
 * @param list The items to search, from the end backwards.
 * @param value What to look for. It is compared with `===`, except that NaN is found.
 * @param [from] The index at which the search starts. A negative one counts from the end. By default, the length.
 * @returns The index, or -1 if the value is not there.
 * @see indexOf, findLastIndex, sortedLastIndexOf
 * @keywords last position of value, last occurrence, search from end
 * @example
 * lastIndexOf(['up', 'down', 'up'], 'up'); // => 2
 * lastIndexOf(['up', 'down', 'up'], 'up', 1); // => 0
 */
export function lastIndexOf<T>(list: List<T>, value: T, from?: number): number {
  if (!list?.length) return -1;
  const { length } = list;
  // Reading past the end inside the loop would slow every step of it.
  if (from === undefined && isSame(list[length], value)) return length;
  let index = from === undefined ? length - 1 : Math.min(toOffset(from, length), length - 1);
  if (Number.isNaN(value)) {
    for (; index >= 0; index--) if (Number.isNaN(list[index])) return index;
    return -1;
  }
  // The engine compiles each `===` for the type that it meets, so numbers have one of their own.
  if (typeof value === 'number') while (index >= 0 && list[index] !== value) index--;
  else while (index >= 0 && list[index] !== value) index--;
  return index;
}
