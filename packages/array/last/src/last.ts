import type { ItemOf, List } from '@dashlet/collection';

type Last<L> = L extends readonly [...unknown[], infer Item]
  ? Item
  : L extends readonly (infer Item)[]
    ? Item | undefined
    : ItemOf<L> | undefined;

/**
 * Gives the last item of a list.
 *
 * @param list An array, an array-like or a string. It may be missing.
 * @returns The item at the highest index, or `undefined` if there is none.
 * @see head, initial, takeRight, nth
 * @keywords last element, end of array, final item
 * @example
 * last(['backup', 'tar', 'gz']); // => 'gz'
 * last([]); // => undefined
 */
export function last<T, L extends List<T> | [] = List<T>>(list: L): Last<L> {
  return (list?.length ? list[list.length - 1] : undefined) as Last<L>;
}
