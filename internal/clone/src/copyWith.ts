import { writeKey } from '@dashlet/path';
import { hasOwn, isObject, kindOf } from '@dashlet/tag';
import { namesOf } from './children.js';
import { nextChild, nextKey, startFilling, storeNext, type Filling } from './filling.js';
import { Ledger } from './ledger.js';
import { keepMatchDetails, shellOf } from './shell.js';

/** Gives what stands for a value in the copy, or `undefined` to have the value copied as usual. */
// oxlint-disable-next-line typescript/no-explicit-any -- a customizer meets values from any depth, and narrows them itself
export type CopyCustomizer = (value: any, ...context: any[]) => unknown;

/** `{ ...record }`. On Node 24, `Object.assign` does that 7 to 60 times as fast where the keys are integers. */
function copyRecord(record: object): object {
  try {
    if (!hasOwn(record, '__proto__')) return Object.assign({}, record);
  } catch (error) {
    // A frozen `Object.prototype` refuses the assignment of keys such as `valueOf`.
    const isRefused = (key: PropertyKey): boolean =>
      key in {} && !Object.getOwnPropertyDescriptor(Object.prototype, key)!.writable;
    if (!Reflect.ownKeys(record).some(isRefused)) throw error;
  }
  return { ...record };
}

/** The copy that shares all its children, of an array or an object literal. Other values give `undefined`. */
function copyLiteral(value: object): object | undefined {
  if (Array.isArray(value))
    return value.constructor === Array ? keepMatchDetails(value, [...value]) : undefined;
  return Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value)
    ? copyRecord(value)
    : undefined;
}

/** Fills an array, object or URL with the very same children, and tells whether it was one. */
function shareChildren(source: object, copy: object, kind: string): boolean {
  if (Array.isArray(source)) {
    for (let index = 0; index < source.length; index++) (copy as unknown[])[index] = source[index];
    return true;
  }
  if (kind !== 'Object' && kind !== 'Arguments' && kind !== 'URL' && typeof source !== 'function')
    return false;
  for (const key of namesOf(source, copy, kind, true)) {
    writeKey(copy, key, (source as Record<PropertyKey, unknown>)[key]);
  }
  return true;
}

/** Copies an object, asking a customizer about each child. It keeps a stack of its own, so any depth works. */
export function copyInOrder(root: object, deep: boolean, customizer?: CopyCustomizer): unknown {
  // A customizer is given the copies so far.
  const copies = customizer ? new Map<object, object>() : new Ledger();
  let filling: Filling | undefined;

  /** Gives the copy of a value, and starts to fill it if it has children. */
  function open(source: unknown, isRoot: boolean): unknown {
    if (!isObject(source) || (typeof source === 'function' && !isRoot)) return source;
    const known = copies.get(source);
    if (known) return known;
    const literal = !deep && !isRoot && copyLiteral(source);
    if (literal) return literal;
    const kind = kindOf(source);
    const copy = shellOf(source, kind, deep);
    if (!copy || copy === source) return copy ?? (isRoot ? {} : source);
    if (!deep && shareChildren(source, copy, kind)) return copy;
    copies.set(source, copy);
    filling = startFilling(source, copy, kind, customizer !== undefined, filling);
    return copy;
  }

  const result = open(root, true);
  while (filling) {
    const current: Filling = filling;
    if (current.done < current.count) {
      const child = nextChild(current);
      const answer = customizer?.(child, nextKey(current), current.source, copies);
      const value = answer === undefined ? open(child, false) : answer;
      if (filling === current) storeNext(current, value);
    } else {
      // Stored only now, so that a setter is handed the finished value.
      filling = current.outer;
      if (filling) storeNext(filling, current.copy);
    }
  }
  return result;
}

/**
 * Copies a value, asking a customizer about it and its children, parents first. As in lodash, a shallow copy of a Set
 * or Map holds shallow copies of the values.
 */
export function copyWith(value: unknown, deep: boolean, customizer?: CopyCustomizer): unknown {
  const chosen = customizer?.(value);
  if (chosen !== undefined) return chosen;
  return isObject(value) ? (!deep && copyLiteral(value)) || copyInOrder(value, deep, customizer) : value;
}

/** Copies a value, sharing its children. */
export function copyShallow(value: unknown): unknown {
  return copyWith(value, false);
}
