/**
 * Hands a value to a function, and returns that function's result. In a chain, it makes any function a step.
 *
 * @param value The one argument that `step` gets.
 * @param step The function that makes the next value.
 * @returns Whatever `step` gave, in place of the value.
 * @see tap, applyIf, flow
 * @keywords pipe value, custom chain step, apply function, pass through
 * @example
 * thru([3, 1, 2], (list) => list.length); // => 3
 */
export function thru<T, Result>(value: T, step: (value: T) => Result): Result {
  return step(value);
}
