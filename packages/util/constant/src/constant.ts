/**
 * Makes a function that always returns the given value.
 *
 * @example
 * ['a', 'b'].map(constant('pending')); // => ['pending', 'pending']
 */
export function constant<T>(value: T): () => T {
  return () => value;
}
