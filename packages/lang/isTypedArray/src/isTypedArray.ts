import { isTypedArray as isTyped, type TypedArray } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a typed array of any element type, from any realm. A Node.js Buffer is one.
 *
 * @param [value] Anything. Ordinary arrays and DataViews do not count.
 * @returns `true` for a Uint8Array, a Float64Array and each of their kin.
 * @see isArrayBuffer, isBuffer, isDataView, isArray
 * @keywords binary array, Uint8Array check, numeric array
 * @example
 * isTypedArray(new BigInt64Array(1)); // => true
 * isTypedArray(new DataView(new ArrayBuffer(8))); // => false
 */
export function isTypedArray<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
export function isTypedArray(value?: Anything): value is TypedArray;
export function isTypedArray(value?: unknown): boolean {
  return isTyped(value);
}
