/**
 * Returns its first argument.
 *
 * @example
 * ['a', '', 'b'].filter(identity); // => ['a', 'b']
 */
export function identity<T>(value: T): T {
  return value;
}
