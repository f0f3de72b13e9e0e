import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Copies a list with one item moved from one index to another.
 *
 * @param list The items to reorder. They stay as they are.
 * @param from The index of the item. A negative one counts from the end, and if no item is there nothing moves.
 * @param to The index that the item has afterwards. A negative one counts from the end, and one beyond either end
 *   stands for that end.
 * @returns A new array in the new order.
 * @see rotate, pullAt, reverse
 * @keywords reorder array, drag and drop, change position of item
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
