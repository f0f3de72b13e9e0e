import { isBuffer as isAnyBuffer } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a Node.js Buffer. Where there is no `Buffer` global, nothing is.
 *
 * @param [value] Anything. It is handed to the global `Buffer.isBuffer`.
 * @returns `true` for a Buffer, and `false` for any other Uint8Array.
 * @see isTypedArray, isArrayBuffer
 * @keywords node buffer, binary data, bytes check
 * @example
 * isBuffer(new Uint8Array(4)); // => false
 */
export function isBuffer<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
export function isBuffer(value?: Anything): value is Uint8Array & { readUInt8(offset?: number): number };
export function isBuffer(value?: unknown): boolean {
  return isAnyBuffer(value);
}
