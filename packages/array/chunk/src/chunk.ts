import { toInteger } from '@dashlet/coerce';
import { isCallbackCall, type List } from '@dashlet/collection';
import { sliceOf } from '@dashlet/list';

/**
 * Splits a list into arrays of a given size.
 *
 * @param list The items to divide. A missing list counts as empty.
 * @param [size] How many items go in each array. A size under 1 gives no arrays. By default, 1.
 * @returns The arrays, in order. The last holds what is left, so it may be shorter.
 * @see splitAt, partition, flatten
 * @keywords split into batches, paginate, groups of n, split array
 * @example
 * chunk([10, 20, 30, 40, 50], 2); // => [[10, 20], [30, 40], [50]]
 */
export function chunk<T>(list: List<T>, size?: number): T[][];
export function chunk<T>(list: List<T>, size?: number, guard?: unknown): T[][] {
  const isDefault = guard ? isCallbackCall(list, size, guard) : size === undefined;
  const step = isDefault ? 1 : toInteger(size);
  if (!list?.length || step < 1) return [];
  const { length } = list;
  const chunks = Array<T[]>(Math.ceil(length / step));
  for (let index = 0, start = 0; start < length; start += step) {
    chunks[index++] = sliceOf(list, start, Math.min(start + step, length));
  }
  return chunks;
}
