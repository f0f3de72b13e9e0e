/**
 * Gives `''`, whatever it is called with.
 *
 * @returns Always the empty string.
 * @see constant, stubArray, noop
 * @keywords empty string function, blank text
 * @example
 * 'a1b2'.replace(/\d/g, stubString); // => 'ab'
 */
export function stubString(): string {
  return '';
}
