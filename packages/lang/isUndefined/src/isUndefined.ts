/**
 * Tells whether a value is `undefined`.
 *
 * @example
 * isUndefined([].pop()); // => true
 * isUndefined(null); // => false
 */
export function isUndefined(value?: unknown): value is undefined {
  return value === undefined;
}
