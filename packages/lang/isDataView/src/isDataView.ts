import { isGenuine } from '@dashlet/tag';

// Unlike `byteLength`, this can still be read once the buffer has been transferred.
const readBuffer = (value: object): unknown => Reflect.get(DataView.prototype, 'buffer', value);

/**
 * Tells whether a value is a DataView, from any realm.
 *
 * @param [value] Anything. Typed arrays are views too, but do not count.
 * @returns `true` for a DataView, whatever has become of its buffer.
 * @see isArrayBuffer, isTypedArray
 * @keywords binary view, bytes check, type guard
 * @example
 * const bytes = new Uint8Array(4);
 * isDataView(new DataView(bytes.buffer)); // => true
 * isDataView(bytes); // => false
 */
export function isDataView(value?: unknown): value is DataView {
  return isGenuine(value, DataView, '[object DataView]', readBuffer);
}
