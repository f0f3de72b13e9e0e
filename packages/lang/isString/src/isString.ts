// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a string, boxed or not.
 *
 * @param [value] Anything. Empty text counts.
 * @returns `true` for a primitive string or a `String` object.
 * @see toString, isNumber, isEmpty
 * @keywords is text, string check, type guard
 * @example
 * isString('north'); // => true
 * isString(Object('north')); // => true
 * isString(['north']); // => false
 */
export function isString(value?: Anything): value is string {
  if (typeof value === 'string') return true;
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  // Only a box or an object from another realm is worth the slower look at its class.
  return (
    (value instanceof String || !(value instanceof Object)) &&
    Object.prototype.toString.call(value) === '[object String]'
  );
}
