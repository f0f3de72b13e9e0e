import { getterOf } from '@dashlet/tag';

const readLength = /* @__PURE__ */ getterOf(ArrayBuffer, 'byteLength');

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
  // `isGenuine` of @dashlet/tag, written out: V8 then compiles it for this class alone, and it is twice as fast.
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!(value instanceof ArrayBuffer)) {
    // Only another realm's can be one, unless the global has been replaced by a subclass or by another realm's class.
    if (value instanceof Object && Object.getPrototypeOf(ArrayBuffer.prototype) === Object.prototype)
      return false;
    if (Object.prototype.toString.call(value) !== '[object ArrayBuffer]') return false;
  }
  try {
    // The question shows V8 the value's shape, without which it does not inline the call.
    void ('byteLength' in value);
    readLength.call(value);
    return true;
  } catch {
    return false;
  }
}
