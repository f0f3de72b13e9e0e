import { findExtreme } from '@dashlet/arithmetic';

/**
 * Finds the greatest item of a list, by `>`. `null`, `undefined`, NaN and symbols are skipped, and a list with
 * nothing else gives `undefined`.
 *
 * @example
 * max([17, NaN, 31, 5]); // => 31
 * max(['fig', 'plum']); // => 'plum'
 * max([]); // => undefined
 */
export function max<T>(list: ArrayLike<T> | null | undefined): T | undefined {
  return findExtreme(list, 'highest');
}
