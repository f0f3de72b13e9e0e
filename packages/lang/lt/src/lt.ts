import { toExact } from '@dashlet/arithmetic';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether one value is less than another. Values compare as they do for `gt`.
 *
 * @param left The value that should be the smaller. A date counts as its time.
 * @param right The bound that it has to stay under.
 * @returns `true` if `left` is below `right`.
 * @see lte, gt, inRange
 * @keywords less than, smaller than, before
 * @example
 * lt('apple', 'pear'); // => true
 * lt(new Date(2000), new Date(1000)); // => false
 */
export function lt(left: Anything, right: Anything): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left < right
    : toExact(left) < toExact(right);
}
