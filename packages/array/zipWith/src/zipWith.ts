import type { List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Combines the items of several lists by index.
 *
 * @param lists The lists to read side by side. One that is shorter than the others gives `undefined`.
 * @param [combine] A function that gets one item from each list. By default, the items are kept as an array, as `zip`
 *   keeps them.
 * @returns A new array with one result for each index of the longest list.
 * @see zip, unzipWith, map
 * @keywords element-wise, map over two arrays, add arrays pairwise
 * @example
 * zipWith([3, 5], [2, 10], (price, count) => price * count); // => [6, 50]
 */
export function zipWith<A, B, Result>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  combine: (a: A, b: B) => Result,
): Result[];
export function zipWith<A, B, C, Result>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
  combine: (a: A, b: B, c: C) => Result,
): Result[];
export function zipWith<A, B, C, D, Result>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
  d: ArrayLike<D>,
  combine: (a: A, b: B, c: C, d: D) => Result,
): Result[];
export function zipWith<A, B, C, D, E, Result>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  c: ArrayLike<C>,
  d: ArrayLike<D>,
  e: ArrayLike<E>,
  combine: (a: A, b: B, c: C, d: D, e: E) => Result,
): Result[];
export function zipWith<Items extends unknown[], Result>(
  ...lists: [...lists: { [K in keyof Items]: ArrayLike<Items[K]> }, combine: (...items: Items) => Result]
): Result[];
export function zipWith<T, Result>(
  ...lists: [...lists: List<T>[], combine: (...items: T[]) => Result]
): Result[];
export function zipWith<T>(...lists: List<T>[]): (T | undefined)[][];
export function zipWith(...args: unknown[]): unknown[] {
  const combine = args[args.length - 1];
  const groups = transpose(args);
  return typeof combine === 'function' ? groups.map((group) => combine(...group)) : groups;
}
