// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is anything but a primitive. Arrays and functions count.
 *
 * @param [value] Anything. Boxed primitives count as objects.
 * @returns `true` for whatever can be given properties.
 * @see isObjectLike, isPlainObject, isFunction
 * @keywords not primitive, reference type, object check
 * @example
 * isObject([]); // => true
 * isObject(Math.abs); // => true
 * isObject(null); // => false
 */
export function isObject(value?: Anything): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}
