import type { ItemOf, List } from '@dashlet/collection';

type First<L> = L extends readonly [infer Item, ...unknown[]]
  ? Item
  : L extends readonly (infer Item)[]
    ? Item | undefined
    : ItemOf<L> | undefined;

/**
 * Gives the first item of a list.
 *
 * @param list An array, an array-like or a string. It may be missing.
 * @returns The item at index 0, or `undefined` if there is none.
 * @see last, tail, take, nth
 * @keywords first element, first item of array, front of list
 * @example
 * head(['gold', 'silver']); // => 'gold'
 * head(null); // => undefined
 */
export function head<T, L extends List<T> | [] = List<T>>(list: L): First<L> {
  return (list?.length ? list[0] : undefined) as First<L>;
}
