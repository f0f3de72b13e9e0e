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
export function isNull(value?: unknown): value is null {
  return value === null;
}
