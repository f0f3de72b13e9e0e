import type { List } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';
import { intersperse } from 'dashlet.intersperse';

type Spread<T> = T extends readonly (infer Item)[] ? Item : T;

/**
 * Joins lists into one array, with a separator between each and the next. A separator that is an array adds its
 * items.
 *
 * @example
 * intercalate([['cut', 'copy'], ['quit']], '-'); // => ['cut', 'copy', '-', 'quit']
 * intercalate([[72], [105]], [13, 10]); // => [72, 13, 10, 105]
 */
export function intercalate<T, Separator = T>(lists: List<T>, separator: Separator): Spread<T | Separator>[];
export function intercalate(lists: List<unknown>, separator: unknown): unknown[] {
  return flattenOnce(intersperse(lists, separator));
}
