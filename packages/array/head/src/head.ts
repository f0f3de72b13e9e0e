import type { ItemOf, List } from '@dashlet/collection';

type First<L> = L extends readonly [infer Item, ...unknown[]] ? Item : ItemOf<L> | undefined;

/**
 * Gives the first item of a list, or `undefined` if there is none.
 *
 * @example
 * head(['gold', 'silver']); // => 'gold'
 * head(null); // => undefined
 */
export function head<T, L extends List<T> | [] = List<T>>(list: L): First<L> {
  return (list?.length ? list[0] : undefined) as First<L>;
}
