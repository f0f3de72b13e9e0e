/**
 * Tells whether a value is a whole number of the primitive `number` type.
 *
 * @example
 * isInteger(-12); // => true
 * isInteger(12.5); // => false
 * isInteger('12'); // => false
 */
export function isInteger(value?: unknown): value is number & { readonly '~integer'?: true } {
  // The optional mark keeps `number` in the type of a value that fails.
  return Number.isInteger(value);
}
