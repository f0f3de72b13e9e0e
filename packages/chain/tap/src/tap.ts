/**
 * Hands a value to a function for its side effect, and returns the value.
 *
 * @example
 * tap([3, 1, 2], (list) => list.sort()); // => [1, 2, 3]
 */
export function tap<T>(value: T, visit: (value: T) => unknown): T {
  visit(value);
  return value;
}
