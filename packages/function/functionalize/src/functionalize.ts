import { assertFunction } from '@dashlet/call';

/**
 * Turns a method into a function that takes the method's `this` as its first argument.
 *
 * @param fn A function that uses `this`, such as one from a prototype.
 * @returns A function of `(receiver, ...args)`.
 * @see methodize, bind, invoke
 * @keywords uncurry this, method to function, unbind
 * @example
 * const padStart = functionalize(String.prototype.padStart);
 * padStart('7', 3, '0'); // => '007'
 */
export function functionalize<This, P extends unknown[], Result>(
  fn: (this: This, ...args: P) => Result,
): (receiver: This, ...args: P) => Result {
  assertFunction(fn);
  return (receiver, ...args) => fn.apply(receiver, args);
}
