import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';

/**
 * Gives the item at an index, the first by default. A negative index counts from the end.
 *
 * @example
 * nth(['mon', 'tue', 'wed'], -1); // => 'wed'
 * nth(['mon', 'tue', 'wed'], 3); // => undefined
 */
export function nth<T>(list: List<T>, position?: number): T | undefined {
  if (!list?.length) return undefined;
  const offset = toInteger(position);
  const index = offset < 0 ? list.length + offset : offset;
  return index >= 0 && index < list.length ? list[index] : undefined;
}
