import type { ItemOf, List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Groups the items of several lists by index.
 *
 * @param lists The lists to read side by side. An argument that is not a list is skipped.
 * @returns One array for each index of the longest list, with `undefined` where a list is shorter.
 * @see unzip, zipWith, zipObject, interleave
 * @keywords pair up arrays, make tuples, iterate in parallel
 * @example
 * zip(['x', 'y', 'z'], [4, 9]); // => [['x', 4], ['y', 9], ['z', undefined]]
 */
export function zip<A, B>(a: ArrayLike<A>, b: ArrayLike<B>): [A | undefined, B | undefined][];
export function zip<A, B, C>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
): [A | undefined, B | undefined, C | undefined][];
export function zip<A, B, C, D>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
  d: ArrayLike<D>,
): [A | undefined, B | undefined, C | undefined, D | undefined][];
export function zip<A, B, C, D, E>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
  d: ArrayLike<D>,
  e: ArrayLike<E>,
): [A | undefined, B | undefined, C | undefined, D | undefined, E | undefined][];
export function zip<Lists extends ArrayLike<unknown>[]>(
  ...lists: Lists
): { [K in keyof Lists]: ItemOf<Lists[K]> | undefined }[];
export function zip<T>(...lists: List<T>[]): (T | undefined)[][];
export function zip(...lists: unknown[]): unknown[][] {
  return transpose(lists);
}
