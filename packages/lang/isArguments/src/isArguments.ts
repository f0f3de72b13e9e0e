// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is the `arguments` object of a function call.
 *
 * @param [value] Anything. A rest parameter is an ordinary array, and does not count.
 * @returns `true` only for a real `arguments` object, in strict mode or not.
 * @see isArray, isArrayLike
 * @keywords arguments object, function arguments, type check
 * @example
 * isArguments((function () { return arguments; })('a')); // => true
 * isArguments({ 0: 'a', length: 1 }); // => false
 */
export function isArguments(value?: Anything): value is IArguments {
  return (
    typeof value === 'object' &&
    Object.prototype.toString.call(value) === '[object Arguments]' &&
    !(Symbol.toStringTag in (value as object))
  );
}
