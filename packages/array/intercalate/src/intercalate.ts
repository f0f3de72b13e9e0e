import type { List } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';
import { intersperse } from 'dashlet.intersperse';

type Spread<T> = T extends readonly (infer Item)[] ? Item : T;

/**
 * Joins lists into one array, with a separator between each and the next.
 *
 * @param lists A list of the lists to join. An entry that is no list is added as one item.
 * @param separator What goes in each gap. An array adds its items.
 * @returns A new array of the lists' items and the separators.
 * @see intersperse, flatten, concat
 * @keywords join arrays with separator, insert between groups
 * @example
 * intercalate([['cut', 'copy'], ['quit']], '-'); // => ['cut', 'copy', '-', 'quit']
 * intercalate([[72], [105]], [13, 10]); // => [72, 13, 10, 105]
 */
export function intercalate<T, Separator = T>(lists: List<T>, separator: Separator): Spread<T | Separator>[];
export function intercalate(lists: List<unknown>, separator: unknown): unknown[] {
  return flattenOnce(intersperse(lists, separator));
}
