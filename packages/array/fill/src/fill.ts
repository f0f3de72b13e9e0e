import { isCallbackCall, type ItemOf, type List } from '@dashlet/collection';
import { toOffset } from '@dashlet/list';
import { settleRefusal } from '@dashlet/path';

/**
 * Writes one value over a list, or over a part of it, in place. Read-only items are left as they are.
 *
 * @param list The array or array-like to change. Its length stays the same.
 * @param value What to write at each index. An object is shared, not copied.
 * @param [start] The first index to write. A negative one counts from the end. By default, 0.
 * @param [end] The index to stop before. A negative one counts from the end. By default, the length.
 * @returns The same list, or a new empty array if the list is empty or missing.
 * @see times, range
 * @keywords initialize array, overwrite items, set all elements
 * @example
 * fill(['4', '2', '4', '2'], '#', 0, -1); // => ['#', '#', '#', '2']
 */
export function fill<T>(list: unknown[] | null | undefined, value: T): T[];
export function fill<T, Value = T>(
  list: T[] | null | undefined,
  value: Value,
  start?: number,
  end?: number,
): (T | Value)[];
export function fill<L extends ArrayLike<unknown>>(
  list: L,
  value: ItemOf<L>,
  start?: number,
  end?: number,
): L;
export function fill<T, Value = T>(
  list: List<T>,
  value: Value,
  start?: number,
  end?: number,
): ArrayLike<T | Value>;
export function fill(list: List<unknown>, value: unknown, start?: number, end?: number): ArrayLike<unknown> {
  if (!list?.length) return [];
  const { length } = list;
  const isWhole = isCallbackCall(list, value, start);
  const from = isWhole ? 0 : toOffset(start, length);
  const to = isWhole || end === undefined ? length : toOffset(end, length);
  // The built-in `fill` stops at a read-only item, and at a proxy's trap that returns nothing.
  for (let index = from; index < to; index++) {
    try {
      (list as unknown[])[index] = value;
    } catch (error) {
      settleRefusal(list, index, value, error);
    }
  }
  return list;
}
