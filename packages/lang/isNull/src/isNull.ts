// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is `null`.
 *
 * @param [value] Anything. `undefined` does not count.
 * @returns `true` for `null` alone.
 * @see isNil, isUndefined
 * @keywords null check, exactly null
 * @example
 * isNull('abc'.match(/z/)); // => true
 * isNull(undefined); // => false
 */
export function isNull(value?: Anything): value is null {
  return value === null;
}
