/**
 * Tells whether a value could be the length of a list: a safe integer that is not negative.
 *
 * @example
 * isLength(0); // => true
 * isLength(-1); // => false
 * isLength('4'); // => false
 */
export function isLength(value?: unknown): value is number & { readonly '~length'?: true } {
  // The optional mark keeps `number` in the type of a value that fails.
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
