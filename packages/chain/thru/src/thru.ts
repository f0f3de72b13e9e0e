/**
 * Hands a value to a function, and returns that function's result. In a chain, it makes any function a step.
 *
 * @example
 * thru([3, 1, 2], (list) => list.length); // => 3
 */
export function thru<T, Result>(value: T, step: (value: T) => Result): Result {
  return step(value);
}
