/**
 * Gives `false`, whatever it is called with.
 *
 * @returns Always `false`.
 * @see stubTrue, constant, noop
 * @keywords always false, never predicate
 * @example
 * ['a', 'b'].some(stubFalse); // => false
 */
export function stubFalse(): false {
  return false;
}
