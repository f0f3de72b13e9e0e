import { isObjectLike } from './shapes.js';
import { tagOf } from './tagOf.js';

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
  return isObjectLike(value) && tagOf(value) === '[object Arguments]';
}

/** Whether a value is a symbol, boxed or not. */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol' || (isObjectLike(value) && tagOf(value) === '[object Symbol]');
}

/** Whether a value is a typed array of any element type, Node's Buffer included. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && tagOf(value) !== '[object DataView]';
}

/** Whether a value is a Node.js Buffer. Always false where there is no such global. */
export function isBuffer(value: unknown): value is Uint8Array {
  const host = globalThis as { Buffer?: { isBuffer(value: unknown): boolean } };
  return ArrayBuffer.isView(value) && host.Buffer?.isBuffer(value) === true;
}

/** Whether a prototype is the `Object.prototype` of some realm: each realm's `Object` prints the same. */
function isRootPrototype(prototype: object): boolean {
  const constructor = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const print = Function.prototype.toString;
  return (
    typeof constructor === 'function' &&
    constructor.name === 'Object' &&
    print.call(constructor) === print.call(Object)
  );
}

/** Whether a value is an object literal, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObjectLike(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  const isBare = prototype === Object.prototype || prototype === null || isRootPrototype(prototype);
  return isBare && tagOf(value) === '[object Object]';
}
