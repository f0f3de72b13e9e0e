import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Copies a list with one item moved from one index to another. Negative indexes count from the end. If there is no
 * item at `from` nothing moves, and a `to` beyond either end stands for that end.
 *
 * @example
 * move(['wake', 'wash', 'eat'], 2, 1); // => ['wake', 'eat', 'wash']
 * move(['wake', 'wash', 'eat'], 0, -1); // => ['wash', 'eat', 'wake']
 */
export function move<T>(list: List<T>, from: number, to: number): T[] {
  if (!list?.length) return [];
  const items = sliceOf(list, 0, list.length);
  const index = toInteger(from);
  if (index >= -items.length && index < items.length) {
    const target = toOffset(to, items.length);
    items.splice(target, 0, items.splice(index, 1)[0]);
  }
  return items;
}
