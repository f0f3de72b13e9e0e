import { isBuffer, isSame, isTypedArray } from '@dashlet/tag';
import { descend } from './descend.js';
import { compareKeyed, compareLists } from './containers.js';
import { contentOf, familyOf } from './kinds.js';
import type { Comparison, Fields, Verdict } from './types.js';

function haveSameBytes(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  const x = new Uint8Array(a);
  const y = new Uint8Array(b);
  return x.length === y.length && x.every((byte, index) => byte === y[index]);
}

/** The general comparison of two values, by their kind. */
export function compare(a: unknown, b: unknown, unordered: boolean, comparison: Comparison): Verdict {
  if (a === b || a == null || b == null || (typeof a !== 'object' && typeof b !== 'object'))
    return isSame(a, b);
  const kind = familyOf(a);
  if (kind !== familyOf(b)) return false;
  if (kind === 'Object') {
    return descend(a as Fields, b as Fields, unordered, comparison, comparison.compareObjects);
  }
  if (Array.isArray(a) || isTypedArray(a) || isBuffer(a)) {
    return (
      (!isBuffer(a) || isBuffer(b)) &&
      descend<ArrayLike<unknown>>(a, b as unknown[], unordered, comparison, compareLists)
    );
  }
  if (kind === 'Set' || kind === 'Map') {
    return descend(a, b, true, comparison, compareKeyed, true);
  }
  const x = a as Error & DataView & ArrayBuffer;
  const y = b as typeof x;
  if (kind === 'Error') return x.name === y.name && x.message === y.message;
  if (kind === 'ArrayBuffer' || kind === 'DataView') {
    return (
      x.byteOffset === y.byteOffset &&
      x.byteLength === y.byteLength &&
      haveSameBytes(x.buffer ?? x, y.buffer ?? y)
    );
  }
  if (!isSame(contentOf(a, kind), contentOf(b, kind))) return false;
  // lodash calls any two URLs unequal, which is right for those of a subclass whose fields differ.
  const hasFields = kind === 'URL' && Object.keys({ ...a, ...b }).length > 0;
  return !hasFields || descend(a as Fields, b as Fields, unordered, comparison, comparison.compareObjects);
}
