import { isObjectLike } from './shapes.js';
import { hasLabel } from './tagOf.js';

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** Whether a value is a function's `arguments` object. */
export function isArguments(value: unknown): value is IArguments {
  return (
    isObjectLike(value) &&
    Object.prototype.toString.call(value) === '[object Arguments]' &&
    !(Symbol.toStringTag in value)
  );
}

/** Whether a value is a symbol, boxed or not. */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol' || hasLabel(value, 'Symbol');
}

/** Whether a value is a typed array of any element type, Node's Buffer included. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && 'BYTES_PER_ELEMENT' in value;
}

/** Whether a value is a Node.js Buffer. Always false where there is no such global. */
export function isBuffer(value: unknown): value is Uint8Array {
  const host = globalThis as { Buffer?: { isBuffer?(value: unknown): boolean } };
  // Reading the global is slow in Node, so only views and proxies of bytes get that far.
  return (
    (ArrayBuffer.isView(value) || value instanceof Uint8Array) && host.Buffer?.isBuffer?.(value) === true
  );
}

/** Whether a value is a Date of this realm that passes for nothing else, which is what short paths take. */
export function isPlainDate(value: object): value is Date {
  return value.constructor === Date && Object.prototype.toString.call(value) === '[object Date]';
}
