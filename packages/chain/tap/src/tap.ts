/**
 * Hands a value to a function for its side effect, and returns the value.
 *
 * @param value What to look at or change on its way past.
 * @param visit The function that gets the value. Its result is ignored.
 * @returns The same value, with any changes that `visit` made to it.
 * @see thru, chain
 * @keywords side effect, log in a chain, debug pipeline, peek
 * @example
 * tap([3, 1, 2], (list) => list.sort()); // => [1, 2, 3]
 */
export function tap<T>(value: T, visit: (value: T) => unknown): T {
  visit(value);
  return value;
}
