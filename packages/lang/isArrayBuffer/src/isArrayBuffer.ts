import { isGenuine } from '@dashlet/tag';

const readLength = (value: object): unknown => Reflect.get(ArrayBuffer.prototype, 'byteLength', value);

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is an ArrayBuffer, from any realm. A SharedArrayBuffer is not one.
 *
 * @param [value] Anything. A view such as a Uint8Array is not a buffer, but has one under `buffer`.
 * @returns `true` for an ArrayBuffer, even one that has been transferred.
 * @see isTypedArray, isDataView, isBuffer
 * @keywords raw bytes, binary data, buffer check
 * @example
 * const bytes = new Uint8Array(4);
 * isArrayBuffer(bytes.buffer); // => true
 * isArrayBuffer(bytes); // => false
 */
export function isArrayBuffer(value?: Anything): value is ArrayBuffer {
  return isGenuine(value, ArrayBuffer, '[object ArrayBuffer]', readLength);
}
