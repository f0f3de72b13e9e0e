// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is `null` or `undefined`.
 *
 * @param [value] Anything. Other falsy values, such as 0 and `''`, do not count.
 * @returns `true` if the value is missing in either way.
 * @see isNull, isUndefined, defaultTo, isEmpty
 * @keywords null or undefined, nullish, missing value
 * @example
 * isNil(undefined); // => true
 * isNil(0); // => false
 */
export function isNil(value?: Anything): value is null | undefined {
  return value == null;
}
