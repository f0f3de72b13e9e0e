import { findExtreme } from '@dashlet/arithmetic';

/**
 * Finds the least item of a list, by `<`. `null`, `undefined`, NaN and symbols are skipped.
 *
 * @param list An array or array-like of numbers, strings, dates or bigints. It may be missing.
 * @returns The least item, or `undefined` if there is none to compare.
 * @see minBy, max, clamp
 * @keywords smallest, minimum, lowest value, earliest date
 * @example
 * min([17, null, 31, 5]); // => 5
 * min([3n, 2.5]); // => 2.5
 */
export function min<T>(list: ArrayLike<T> | null | undefined): T | undefined {
  return findExtreme(list, 'lowest');
}
