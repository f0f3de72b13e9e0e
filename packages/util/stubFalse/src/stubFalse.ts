/**
 * Gives `false`, whatever it is called with.
 *
 * @example
 * ['a', 'b'].some(stubFalse); // => false
 */
export function stubFalse(): false {
  return false;
}
