/**
 * Tells whether two values are the same, as a Set would judge: `===`, except that NaN equals itself.
 *
 * @example
 * eq(NaN, NaN); // => true
 * eq(0, -0); // => true
 * eq([], []); // => false
 */
export function eq(left: unknown, right: unknown): boolean {
  return left === right || Object.is(left, right);
}
