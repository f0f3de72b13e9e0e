import type { ItemOf, List } from '@dashlet/collection';
import { isList } from '@dashlet/list';

/**
 * Merges lists by taking one item from each in turn.
 *
 * @param lists The lists to draw from. One that has run out is passed over, and so is an argument that is no list.
 * @returns A new array of all the first items, then all the second ones, and so on.
 * @see zip, intersperse, concat
 * @keywords alternate items, round robin, weave arrays
 * @example
 * interleave(['a', 'b', 'c'], [1], [true, false]); // => ['a', 1, true, 'b', false, 'c']
 */
export function interleave<Lists extends (List<unknown> & (object | null | undefined))[]>(
  ...lists: Lists
): ItemOf<Lists[number]>[];
export function interleave<T>(...lists: (readonly T[] | null | undefined)[]): T[];
export function interleave(...lists: unknown[]): unknown[] {
  const result: unknown[] = [];
  const active = lists.filter(isList);
  // Lists drop out as they end, so that many short ones cost nothing beside a long one.
  for (let index = 0, count = active.length; count > 0; index++) {
    let kept = 0;
    for (let turn = 0; turn < count; turn++) {
      const list = active[turn];
      if (index >= list.length) continue;
      result.push(list[index]);
      active[kept++] = list;
    }
    count = kept;
  }
  return result;
}
