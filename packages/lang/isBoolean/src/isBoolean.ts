// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is `true` or `false`, boxed or not.
 *
 * @param [value] Anything. Being truthy or falsy is not enough.
 * @returns `true` for either of the two booleans, or a `Boolean` object.
 * @see toBoolean, isNumber, isString
 * @keywords true or false, is bool, flag check, type guard
 * @example
 * isBoolean(false); // => true
 * isBoolean('false'); // => false
 */
export function isBoolean(value?: Anything): value is boolean {
  if (typeof value === 'boolean') return true;
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  // Only a box or an object from another realm is worth the slower look at its class.
  return (
    (value instanceof Boolean || !(value instanceof Object)) &&
    Object.prototype.toString.call(value) === '[object Boolean]'
  );
}
