// The short paths of equality, for two values of one class. They wait for whatever is put off within them, which
// takes room on the call stack, so they serve only the outer levels.
import { symbolsOf } from '@dashlet/collection';
import { hasOwn, isObjectLike, isPlainDate, isSame, isTypedArray, type TypedArray } from '@dashlet/tag';
import { isChain } from './chains.js';
import { compareKeyed } from './containers.js';
import { enter, leave, LEVELS } from './descend.js';
import { equalInFull } from './equality.js';
import { catchUp } from './sequels.js';
import type { Comparison, Fields } from './types.js';

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Most containers are small and hold only primitives. They can be in no cycle, so they are compared without a frame. */
const SMALL_LEAF = 32;

function areSameLeaves(a: unknown[], b: unknown[]): boolean {
  if (a.length > SMALL_LEAF) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index]) return false;
  }
  return true;
}

function equalArrays(a: unknown[], b: unknown[], comparison: Comparison): boolean {
  comparison.steps += a.length;
  for (let index = 0; index < a.length; index++) {
    const x = a[index];
    const y = b[index];
    if (x !== y && !equalQuickly(x, y, false, comparison)) return false;
  }
  return true;
}

/** Apart from `equalArrays`, whose reads would otherwise slow down by meeting a dozen kinds of list. */
function equalNumbers(a: TypedArray, b: TypedArray, comparison: Comparison): boolean {
  const { length } = a;
  comparison.steps += length;
  for (let index = 0; index < length; index++) {
    if (!isSame(a[index], b[index])) return false;
  }
  return true;
}

function equalSymbols(a: Fields, b: Fields, unordered: boolean, comparison: Comparison): boolean {
  const symbols = symbolsOf(a);
  if (symbols.length !== symbolsOf(b).length) return false;
  for (const key of symbols) {
    if (!hasOwn(b, key) || !equalQuickly(a[key], b[key], unordered, comparison)) return false;
  }
  return true;
}

function equalRecords(a: Fields, b: Fields, unordered: boolean, comparison: Comparison): boolean {
  const otherKeys = Object.keys(b);
  if (Object.keys(a).length !== otherKeys.length) return false;
  let isEntered = false;
  let index = 0;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== otherKeys[index++] && !hasOwn(b, key))
      return isEntered && leave(unordered, comparison, false);
    const x = a[key];
    const y = b[key];
    if (x === y && index <= SMALL_LEAF) continue;
    if (!isEntered) {
      const early = enter(a, b, unordered, comparison);
      if (early !== undefined) return early;
      comparison.steps += otherKeys.length;
      isEntered = true;
    }
    if (x !== y && !equalQuickly(x, y, unordered, comparison)) return leave(unordered, comparison, false);
  }
  // Listing symbols costs more than all the rest, so it comes last.
  if (isEntered) return leave(unordered, comparison, equalSymbols(a, b, unordered, comparison));
  if (symbolsOf(a).length + symbolsOf(b).length === 0) return true;
  return (
    enter(a, b, unordered, comparison) ??
    leave(unordered, comparison, equalSymbols(a, b, unordered, comparison))
  );
}

/** Tries two Sets or Maps key for key. If they do not agree so, they may still be equal in another pairing. */
function equalKeyed(a: Keyed, b: Keyed, comparison: Comparison): boolean {
  comparison.steps += a.size;
  for (const key of a.keys()) {
    if (
      !b.has(key) ||
      (a instanceof Map && !equalQuickly(a.get(key), (b as typeof a).get(key), false, comparison))
    ) {
      return compareKeyed(a, b, true, comparison) ?? catchUp(comparison);
    }
  }
  return true;
}

function isKeyed(value: object): value is Keyed {
  return value instanceof Map || value instanceof Set;
}

/** Whether an object is no more than its properties. */
function isJustFields(object: object, constructor: Function | undefined): object is Fields {
  return (
    Object.prototype.toString.call(object) === '[object Object]' &&
    (constructor === Object || (constructor?.prototype !== object && !isChain(object)))
  );
}

/** Whether two values are equal, by a short path where there is one. */
export function equalQuickly(a: unknown, b: unknown, unordered: boolean, comparison: Comparison): boolean {
  if (isObjectLike(a) && isObjectLike(b) && a !== b && comparison.level < LEVELS) {
    if (Array.isArray(a) && Array.isArray(b) && !unordered) {
      return (
        a.length === b.length &&
        (areSameLeaves(a, b) ||
          (enter(a, b, false, comparison) ?? leave(false, comparison, equalArrays(a, b, comparison))))
      );
    }
    const { constructor } = a;
    if (constructor === b.constructor) {
      if (constructor !== Object) {
        if (isKeyed(a) && isKeyed(b)) {
          return (
            a.size === b.size &&
            (enter(a, b, true, comparison, true) ?? leave(true, comparison, equalKeyed(a, b, comparison)))
          );
        }
        if (isTypedArray(a) && isTypedArray(b) && !unordered) {
          return (
            a.length === b.length &&
            (enter(a, b, false, comparison) ?? leave(false, comparison, equalNumbers(a, b, comparison)))
          );
        }
        if (isPlainDate(a) && isPlainDate(b)) return isSame(a.getTime(), b.getTime());
      }
      if (isJustFields(a, constructor) && isJustFields(b, constructor)) {
        return equalRecords(a, b, unordered, comparison);
      }
    }
  }
  return equalInFull(a, b, unordered, comparison) ?? catchUp(comparison);
}
