import type { ItemOf, List } from '@dashlet/collection';

type Last<L> = L extends readonly [...unknown[], infer Item] ? Item : ItemOf<L> | undefined;

/**
 * Gives the last item of a list, or `undefined` if there is none.
 *
 * @example
 * last(['backup', 'tar', 'gz']); // => 'gz'
 * last([]); // => undefined
 */
export function last<T, L extends List<T> | [] = List<T>>(list: L): Last<L> {
  return (list?.length ? list[list.length - 1] : undefined) as Last<L>;
}
