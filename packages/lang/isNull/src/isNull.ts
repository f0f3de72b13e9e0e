/**
 * Tells whether a value is `null`.
 *
 * @example
 * isNull('abc'.match(/z/)); // => true
 * isNull(undefined); // => false
 */
export function isNull(value?: unknown): value is null {
  return value === null;
}
