import { toExact } from '@dashlet/arithmetic';

/**
 * Tells whether one value is at most as great as another. Values compare as they do for `gt`.
 *
 * @example
 * lte('40', 40); // => true
 * lte(NaN, 40); // => false
 */
export function lte(left: unknown, right: unknown): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left <= right
    : toExact(left) <= toExact(right);
}
