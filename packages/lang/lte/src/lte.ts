import { toExact } from '@dashlet/arithmetic';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether one value is at most as great as another. Values compare as they do for `gt`.
 *
 * @param left The value that should keep within the bound.
 * @param right The highest value that passes.
 * @returns `true` if `left` is below `right` or level with it.
 * @see lt, gte, clamp
 * @keywords less than or equal, at most, maximum check
 * @example
 * lte('40', 40); // => true
 * lte(NaN, 40); // => false
 */
export function lte(left: Anything, right: Anything): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left <= right
    : toExact(left) <= toExact(right);
}
