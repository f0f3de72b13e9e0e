import type { List } from '@dashlet/collection';

/**
 * Copies a list, with a separator between each item and the next.
 *
 * @param list The items to keep apart. A missing list counts as empty.
 * @param separator What goes in each gap. An array goes in as one item.
 * @returns A new array that begins and ends with an item of the list.
 * @see intercalate, interleave, join
 * @keywords insert between items, add dividers, join elements with separator
 * @example
 * intersperse(['Home', 'Docs', 'API'], '>'); // => ['Home', '>', 'Docs', '>', 'API']
 */
export function intersperse<T, Separator = T>(list: List<T>, separator: Separator): (T | Separator)[] {
  const result: (T | Separator)[] = [];
  if (list == null) return result;
  for (let index = 0, { length } = list; index < length; index++) {
    if (index > 0) result.push(separator);
    result.push(list[index]);
  }
  return result;
}
