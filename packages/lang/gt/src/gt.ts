import { toExact } from '@dashlet/arithmetic';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether one value is greater than another. Two strings compare as text, and all other pairs as numbers,
 * exactly so for bigints.
 *
 * @param left The value that should be the greater. A date counts as its time.
 * @param right The bound that it has to exceed.
 * @returns `true` if `left` is above `right`, and `false` if either is not a number.
 * @see gte, lt, inRange
 * @keywords greater than, more than, after
 * @example
 * gt(10, '9'); // => true
 * gt('10', '9'); // => false
 * gt(2n ** 64n + 1n, 2n ** 64n); // => true
 */
export function gt(left: Anything, right: Anything): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left > right
    : toExact(left) > toExact(right);
}
