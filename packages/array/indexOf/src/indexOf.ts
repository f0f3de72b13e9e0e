import type { List } from '@dashlet/collection';
import { toOffset } from '@dashlet/list';

/** From this many items on, the engine's search repays the cost of calling it. */
const BUILT_IN_FROM = 32;

/**
 * Finds the first index of a value in a list.
 *
 * @param list The items to search. A hole counts as `undefined`.
 * @param value What to look for. It is compared with `===`, except that NaN is found.
 * @param [from] The index at which the search starts. A negative one counts from the end. By default, 0.
 * @returns The index, or -1 if the value is not there.
 * @see lastIndexOf, findIndex, includes, sortedIndexOf
 * @keywords position of value, search array, find position
 * @example
 * indexOf(['up', 'down', 'up'], 'up', 1); // => 2
 * indexOf([0, NaN], NaN); // => 1
 */
export function indexOf<T>(list: List<T>, value: T, from?: number): number {
  if (!list?.length) return -1;
  const { length } = list;
  const start = from == null ? 0 : toOffset(from, length);
  // The built-in search passes over NaN, holes, and the items of a proxy that has no `has` trap.
  const isLongArray = length >= BUILT_IN_FROM && Array.isArray(list);
  if (isLongArray && value !== undefined && value === value && length - 1 in list) {
    return Array.prototype.indexOf.call(list, value, start);
  }
  let index = start;
  if (Number.isNaN(value)) while (index < length && !Number.isNaN(list[index])) index++;
  // The engine compiles each `===` for the type that it meets, so numbers have one of their own.
  else if (typeof value === 'number') while (index < length && list[index] !== value) index++;
  else while (index < length && list[index] !== value) index++;
  return index < length ? index : -1;
}
