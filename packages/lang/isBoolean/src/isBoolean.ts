/**
 * Tells whether a value is `true` or `false`, boxed or not.
 *
 * @example
 * isBoolean(false); // => true
 * isBoolean('false'); // => false
 */
export function isBoolean(value?: unknown): value is boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'boolean';
  // Only a box or an object from another realm is worth the slower look at its class.
  return (
    (value instanceof Boolean || !(value instanceof Object)) &&
    Object.prototype.toString.call(value) === '[object Boolean]'
  );
}
