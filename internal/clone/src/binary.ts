import { isBuffer, type TypedArray } from '@dashlet/tag';
import { construct } from './construct.js';

export function copyBytes(buffer: ArrayBufferLike): ArrayBufferLike {
  const copy = construct(buffer, buffer.byteLength);
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

/** Whether a typed array is of the class that it is labelled with, and not of a subclass. */
export function isBuiltInView(array: TypedArray): boolean {
  return array.constructor?.name === array[Symbol.toStringTag];
}

/** Copies a typed array or Buffer into memory of its own. A typed array keeps its offset in that memory. */
export function copyTypedArray<T extends TypedArray>(array: T): T {
  // A Buffer is often a window on a pool that holds unrelated data. Its own `slice` does not copy, and on Hermes,
  // which ignores `Symbol.species`, that of Uint8Array loses the class.
  if (isBuffer(array)) return Object.setPrototypeOf(new Uint8Array(array), Object.getPrototypeOf(array));
  // The engine keeps a small array without a buffer until one is asked for, which makes this many times quicker.
  if (isBuiltInView(array) && array.byteLength === array.buffer.byteLength) return construct(array, array);
  return construct(array, copyBytes(array.buffer), array.byteOffset, array.length);
}
