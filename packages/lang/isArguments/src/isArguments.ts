/**
 * Tells whether a value is the `arguments` object of a function call.
 *
 * @example
 * isArguments((function () { return arguments; })('a')); // => true
 * isArguments({ 0: 'a', length: 1 }); // => false
 */
export function isArguments(value?: unknown): value is IArguments {
  return (
    typeof value === 'object' &&
    Object.prototype.toString.call(value) === '[object Arguments]' &&
    !(Symbol.toStringTag in (value as object))
  );
}
