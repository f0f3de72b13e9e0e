import { assertFunction } from '@dashlet/call';

/**
 * Turns a function into a method that passes its `this` as the first argument.
 *
 * @param fn A function whose first parameter is the object. Its own `this` is `null`.
 * @returns A function to put on an object or a prototype.
 * @see functionalize, bind
 * @keywords function to method, this as first argument
 * @example
 * const area = (shape, scale) => shape.width * shape.height * scale;
 * const tile = { width: 2, height: 3, area: methodize(area) };
 * tile.area(10); // => 60
 */
export function methodize<This, P extends unknown[], Result>(
  fn: (receiver: This, ...args: P) => Result,
): (this: This, ...args: P) => Result {
  assertFunction(fn);
  return function (...args) {
    return fn.call(null, this, ...args);
  };
}
