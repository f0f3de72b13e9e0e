// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether two values are the same, as a Set would judge: `===`, except that NaN equals itself.
 *
 * @param left Any value. An object is the same only as itself.
 * @param right The value to hold it against. Neither is converted.
 * @returns `true` if a Set would keep only one of the two.
 * @see isEqual, includes
 * @keywords same value, strict equality, SameValueZero, compare NaN
 * @example
 * eq(NaN, NaN); // => true
 * eq(0, -0); // => true
 * eq([], []); // => false
 */
export function eq(left: Anything, right: Anything): boolean {
  return left === right || Object.is(left, right);
}
