import type { ItemOf, List } from '@dashlet/collection';
import { flattenTo, type DeepItem, type Nested } from '@dashlet/list';

/**
 * Takes all nesting out of a list, however deep. An array that holds itself is a TypeError.
 *
 * @param list Items and lists, nested to any depth. A missing list counts as empty.
 * @returns A new array of all the items that are not lists, from left to right.
 * @see flatten, flattenDepth, flatMapDeep
 * @keywords flatten recursively, flatten nested arrays, deep flat
 * @example
 * flattenDeep(['a', [['b'], [[['c']]]]]); // => ['a', 'b', 'c']
 * const loop = [];
 * loop.push(loop);
 * flattenDeep(loop); // throws TypeError
 */
export function flattenDeep<T, L extends List<Nested<T>> = List<Nested<T>>>(
  list: L,
): (DeepItem<ItemOf<L>> & T)[] {
  return (list ? flattenTo(list, Infinity) : []) as (DeepItem<ItemOf<L>> & T)[];
}
