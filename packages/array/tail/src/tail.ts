import type { ItemOf, List } from '@dashlet/collection';
import { sliceOf } from '@dashlet/list';

type Rest<L> = L extends readonly [unknown, ...infer Items]
  ? unknown[] extends Items
    ? ItemOf<L>[]
    : Items
  : ItemOf<L>[];

/**
 * Copies a list without its first item.
 *
 * @param list The items to copy from. A missing list counts as empty.
 * @returns A new array of the items from index 1 on.
 * @see head, initial, drop
 * @keywords all but first, rest of array, shift without mutating
 * @example
 * tail(['header', 'row 1', 'row 2']); // => ['row 1', 'row 2']
 */
export function tail<T, L extends List<T> = List<T>>(list: L): Rest<NonNullable<L>> {
  return (list ? sliceOf(list, 1, list.length) : []) as Rest<NonNullable<L>>;
}
