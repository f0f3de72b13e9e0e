/**
 * Tells whether a value is anything but a primitive. Arrays and functions count.
 *
 * @example
 * isObject([]); // => true
 * isObject(Math.abs); // => true
 * isObject(null); // => false
 */
export function isObject(value?: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}
