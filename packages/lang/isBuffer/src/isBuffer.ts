import { isBuffer as isAnyBuffer } from '@dashlet/tag';

/** Whether Buffers are arrays of this realm. Under Jest they are not, and a browser may get the class later. */
const ARE_LOCAL = /* @__PURE__ */ (() =>
  (globalThis as { Buffer?: Function }).Buffer?.prototype instanceof Uint8Array)();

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
  // One question turns most values down 1.3 times as fast as the two that work everywhere.
  return (!ARE_LOCAL || value instanceof Uint8Array) && isAnyBuffer(value);
}
