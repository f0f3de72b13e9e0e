import { toExact } from '@dashlet/arithmetic';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether one value is at least as great as another. Values compare as they do for `gt`.
 *
 * @param left The value that should reach the bound.
 * @param right The lowest value that passes.
 * @returns `true` if `left` is above `right` or level with it.
 * @see gt, lte, inRange
 * @keywords greater than or equal, at least, minimum check
 * @example
 * gte(18, 18); // => true
 * gte(17n, 18); // => false
 */
export function gte(left: Anything, right: Anything): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left >= right
    : toExact(left) >= toExact(right);
}
