import { isCallbackCall, type List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Copies a range of a list's items.
 *
 * @param list An array, an array-like or a string. Its holes become `undefined`.
 * @param [start] The first index to copy. A negative one counts from the end. By default, 0.
 * @param [end] The index to stop before. A negative one counts from the end. By default, the length.
 * @returns A new plain array.
 * @see take, drop, splitAt
 * @keywords subarray, part of array, range of items
 * @example
 * slice(['a', 'b', 'c', 'd'], 1, -1); // => ['b', 'c']
 */
export function slice<T>(list: List<T>, start?: number, end?: number): T[] {
  if (!list?.length) return [];
  const { length } = list;
  if (isCallbackCall(list, start, end)) return sliceOf(list, 0, length);
  return sliceOf(list, toOffset(start, length), end === undefined ? length : toOffset(end, length));
}
