/** How engines print a function that has no source. The body is not valid code, so no written function matches. */
const NATIVE_SOURCE = /^\s*function [^(){}/]*\([\w$, ]*\) \{\s*\[native code\]\s*\}\s*$/;

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a function that the engine provides. Bound and proxied functions print the same way, so
 * they count too, as does a polyfill that patches `Function.prototype.toString` to hide itself.
 *
 * @param [value] Anything. A function is judged by the text that it prints as.
 * @returns `true` if that text has `[native code]` for a body.
 * @see isFunction
 * @keywords built-in function, detect polyfill, native code
 * @example
 * isNative(JSON.parse); // => true
 * isNative((text) => JSON.parse(text)); // => false
 */
export function isNative(value?: Anything): value is Function & { readonly '~native'?: true } {
  // The optional mark keeps functions in the type of a value that fails.
  return typeof value === 'function' && NATIVE_SOURCE.test(Function.prototype.toString.call(value));
}
