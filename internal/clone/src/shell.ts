import { isBuffer, timeOf, type TypedArray } from '@dashlet/tag';
import { copyBytes, copyTypedArray } from './binary.js';
import { construct } from './construct.js';
import { newerShellOf } from './newer.js';

/** An empty object of the same class. An object with no class, or a class's prototype, gives `{}`. */
export function emptyLike(object: object): Record<PropertyKey, unknown> {
  const { constructor } = object;
  const prototype = Object.getPrototypeOf(object);
  const isInstance = typeof constructor === 'function' && constructor.prototype !== object;
  return isInstance && prototype && prototype !== Object.prototype ? Object.create(prototype) : {};
}

/** The result of `RegExp#exec` keeps its `index` and `input`. Other named properties of arrays are left behind. */
export function keepMatchDetails(array: unknown[], copy: unknown[]): unknown[] {
  if (
    typeof array[0] === 'string' &&
    'index' in array &&
    Object.prototype.hasOwnProperty.call(array, 'index')
  ) {
    Object.assign(copy, { index: array.index, input: (array as Partial<RegExpExecArray>).input });
  }
  return copy;
}

/**
 * The start of a copy: an object of the same kind, with the same hidden state but no children yet. What cannot
 * be copied gives `undefined`, and what needs no copy gives itself. Only a `deep` copy of a view has its own memory.
 */
export function shellOf(value: object, kind: string, deep: boolean): object | undefined {
  if (Array.isArray(value)) return keepMatchDetails(value, construct(value, value.length));
  switch (kind) {
    case 'Object':
    case 'Arguments':
      return emptyLike(value);
    case 'Function':
    case 'GeneratorFunction':
      return {};
    case 'Map':
    case 'Set':
      return construct(value);
    case 'Date':
      return construct(value, timeOf(value as Date));
    case 'Boolean':
      return construct(value, Number(value));
    case 'Number':
    case 'String':
      return construct(value, value);
    case 'Symbol':
      return Object(value.valueOf());
    case 'RegExp': {
      const { source, flags, lastIndex } = value as RegExp;
      return Object.assign(construct(value, source, flags), { lastIndex });
    }
    case 'ArrayBuffer':
      return copyBytes(value as ArrayBuffer);
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = value as DataView;
      return construct(value, deep ? copyBytes(buffer) : buffer, byteOffset, byteLength);
    }
  }
  // Unlike `isTypedArray`, this also takes a proxy that works as one.
  if (!('BYTES_PER_ELEMENT' in value) || kind.startsWith('Big')) return newerShellOf(value, kind, deep);
  const array = value as TypedArray;
  if (deep || isBuffer(value)) return copyTypedArray(array);
  return construct(array, array.buffer, array.byteOffset, array.length);
}
