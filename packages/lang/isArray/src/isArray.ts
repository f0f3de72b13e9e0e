/**
 * Tells whether a value is an array, from any realm.
 *
 * @example
 * isArray(['a']); // => true
 * isArray(new Uint8Array(1)); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- As for `Array.isArray`, so that untyped items stay usable.
export function isArray<T = any>(value?: unknown): value is T[] {
  return Array.isArray(value);
}
