// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is `undefined`.
 *
 * @param [value] Anything. `null` does not count.
 * @returns `true` for `undefined`, and so for an argument that was left out.
 * @see isNil, isNull, has
 * @keywords not defined, not set, missing argument
 * @example
 * isUndefined([].pop()); // => true
 * isUndefined(null); // => false
 */
export function isUndefined(value?: Anything): value is undefined {
  return value === undefined;
}
