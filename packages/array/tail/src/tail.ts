import type { ItemOf, List } from '@dashlet/collection';
import { sliceOf } from '@dashlet/list';

type Rest<L> = L extends readonly [unknown, ...infer Items] ? (unknown[] extends Items ? ItemOf<L>[] : Items) : ItemOf<L>[];

/**
 * Copies a list without its first item.
 *
 * @example
 * tail(['header', 'row 1', 'row 2']); // => ['row 1', 'row 2']
 */
export function tail<T, L extends List<T> = List<T>>(list: L): Rest<NonNullable<L>> {
  return (list ? sliceOf(list, 1, list.length) : []) as Rest<NonNullable<L>>;
}
