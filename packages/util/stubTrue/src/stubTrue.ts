/**
 * Gives `true`, whatever it is called with.
 *
 * @returns Always `true`.
 * @see stubFalse, constant, cond
 * @keywords always true, default case
 * @example
 * [0, null].filter(stubTrue); // => [0, null]
 */
export function stubTrue(): true {
  return true;
}
