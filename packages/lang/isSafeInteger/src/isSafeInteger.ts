/**
 * Tells whether a value is a whole number that is exact, which is to say smaller in size than 2⁵³.
 *
 * @example
 * isSafeInteger(2 ** 53 - 1); // => true
 * isSafeInteger(2 ** 53); // => false
 */
export function isSafeInteger(value?: unknown): value is number & { readonly '~safeInteger'?: true } {
  // The optional mark keeps `number` in the type of a value that fails.
  return Number.isSafeInteger(value);
}
