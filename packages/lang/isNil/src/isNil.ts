/**
 * Tells whether a value is `null` or `undefined`.
 *
 * @example
 * isNil(undefined); // => true
 * isNil(0); // => false
 */
export function isNil(value?: unknown): value is null | undefined {
  return value == null;
}
