/**
 * Makes a function that always returns the given value.
 *
 * @param value What every call returns. It is not copied.
 * @returns A function that ignores its arguments.
 * @see identity, noop, times
 * @keywords always return, fixed value function
 * @example
 * ['a', 'b'].map(constant('pending')); // => ['pending', 'pending']
 */
export function constant<T>(value: T): () => T {
  return () => value;
}
