/**
 * Tells whether a value is a primitive number other than NaN and the infinities.
 *
 * @example
 * isFinite(1e308); // => true
 * isFinite(1 / 0); // => false
 * isFinite('8'); // => false
 */
export function isFinite(value?: unknown): value is number & { readonly '~finite'?: true } {
  // The optional mark keeps `number` in the type of a value that fails.
  return Number.isFinite(value);
}
