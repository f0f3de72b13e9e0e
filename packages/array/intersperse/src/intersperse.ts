import type { List } from '@dashlet/collection';

/**
 * Copies a list, with a separator between each item and the next.
 *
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
