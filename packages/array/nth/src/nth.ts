import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';

/**
 * Gives the item at an index.
 *
 * @param list An array, an array-like or a string. It may be missing.
 * @param [position] The index to read. A negative one counts from the end. By default, 0.
 * @returns The item, or `undefined` if the index is outside the list.
 * @see head, last, at
 * @keywords element at index, negative index, second to last
 * @example
 * nth(['mon', 'tue', 'wed'], -1); // => 'wed'
 * nth(['mon', 'tue', 'wed'], 3); // => undefined
 */
export function nth<T>(list: List<T>, position?: number): T | undefined {
  const length = list == null ? 0 : list.length;
  if (!length) return undefined;
  // The shared conversion meets every kind of value, and so costs as much as all the rest.
  const offset = Number.isInteger(position) ? position! : toInteger(position);
  const index = offset < 0 ? length + offset : offset;
  return index >= 0 && index < length ? list![index] : undefined;
}
