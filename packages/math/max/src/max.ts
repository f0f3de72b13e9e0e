import { findExtreme } from '@dashlet/arithmetic';

/**
 * Finds the greatest item of a list, by `>`. `null`, `undefined`, NaN and symbols are skipped.
 *
 * @param list An array or array-like of numbers, strings, dates or bigints. It may be missing.
 * @returns The greatest item, or `undefined` if there is none to compare.
 * @see maxBy, min, clamp
 * @keywords largest, maximum, highest value, latest date
 * @example
 * max([17, NaN, 31, 5]); // => 31
 * max(['fig', 'plum']); // => 'plum'
 * max([]); // => undefined
 */
export function max<T>(list: ArrayLike<T> | null | undefined): T | undefined {
  return findExtreme(list, 'highest');
}
