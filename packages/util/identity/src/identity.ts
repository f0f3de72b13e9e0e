/**
 * Returns its first argument.
 *
 * @param value Anything at all. Further arguments are ignored.
 * @returns That same value.
 * @see constant, noop, nthArg
 * @keywords return the argument, pass through, default callback
 * @example
 * ['a', '', 'b'].filter(identity); // => ['a', 'b']
 */
export function identity<T>(value: T): T {
  return value;
}
