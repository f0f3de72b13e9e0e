// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a number, boxed or not. NaN and the infinities count, and bigints do not.
 *
 * @param [value] Anything. Text of digits does not count.
 * @returns `true` for a primitive number or a `Number` object.
 * @see isFinite, isInteger, isNaN, toNumber
 * @keywords numeric type, number check, type guard
 * @example
 * isNumber(0.25); // => true
 * isNumber(NaN); // => true
 * isNumber('25'); // => false
 */
export function isNumber(value?: Anything): value is number {
  if (typeof value === 'number') return true;
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  // Only a box or an object from another realm is worth the slower look at its class.
  return (
    (value instanceof Number || !(value instanceof Object)) &&
    Object.prototype.toString.call(value) === '[object Number]'
  );
}
