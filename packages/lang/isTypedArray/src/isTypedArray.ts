import { isTypedArray as isTyped, type TypedArray } from '@dashlet/tag';

/**
 * Tells whether a value is a typed array of any element type, from any realm. A Node.js Buffer is one.
 *
 * @example
 * isTypedArray(new BigInt64Array(1)); // => true
 * isTypedArray(new DataView(new ArrayBuffer(8))); // => false
 */
export function isTypedArray(value?: unknown): value is TypedArray {
  return isTyped(value);
}
