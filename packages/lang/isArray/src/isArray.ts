// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is an array, from any realm.
 *
 * @param [value] Anything. A proxy is judged by its target.
 * @returns `true` for an array or an instance of a subclass of Array.
 * @see isArrayLike, isTypedArray, castArray
 * @keywords is list, array check, type guard
 * @example
 * isArray(['a']); // => true
 * isArray(new Uint8Array(1)); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- As for `Array.isArray`, so that untyped items stay usable.
export function isArray<T = any>(value?: Anything): value is T[] {
  return Array.isArray(value);
}
