import { isCallbackCall, type List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Copies the items from `start` up to, but not including, `end`. Negative positions count from the end, and holes
 * become `undefined`.
 *
 * @example
 * slice(['a', 'b', 'c', 'd'], 1, -1); // => ['b', 'c']
 */
export function slice<T>(list: List<T>, start?: number, end?: number): T[] {
  if (!list?.length) return [];
  const { length } = list;
  if (isCallbackCall(list, start, end)) return sliceOf(list, 0, length);
  return sliceOf(list, toOffset(start, length), end === undefined ? length : toOffset(end, length));
}
