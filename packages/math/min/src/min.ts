import { findExtreme } from '@dashlet/arithmetic';

/**
 * Finds the least item of a list, by `<`. `null`, `undefined`, NaN and symbols are skipped, and a list with nothing
 * else gives `undefined`.
 *
 * @example
 * min([17, null, 31, 5]); // => 5
 * min([3n, 2.5]); // => 2.5
 */
export function min<T>(list: ArrayLike<T> | null | undefined): T | undefined {
  return findExtreme(list, 'lowest');
}
