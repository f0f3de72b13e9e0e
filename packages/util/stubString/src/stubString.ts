/**
 * Gives `''`, whatever it is called with.
 *
 * @example
 * 'a1b2'.replace(/\d/g, stubString); // => 'ab'
 */
export function stubString(): string {
  return '';
}
