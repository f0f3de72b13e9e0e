/**
 * Gives `true`, whatever it is called with.
 *
 * @example
 * [0, null].filter(stubTrue); // => [0, null]
 */
export function stubTrue(): true {
  return true;
}
