import { compare, compareBranch, startComparison } from './compare.js';
import { isChain, isSame } from './kinds.js';
import type { CompareCustomizer, Fields, Verdict } from './types.js';

const DEEPEST_RECURSION = 200;

/** Whether an object is no more than its string keys. */
function isRecord(object: Fields): boolean {
  const { constructor } = object;
  return (
    (constructor === Object || (constructor?.prototype !== object && !isChain(object))) &&
    Object.prototype.toString.call(object) === '[object Object]' &&
    Object.getOwnPropertySymbols(object).length === 0
  );
}

function equalArrays(a: unknown[], b: unknown[], depth: number, landmark: unknown): Verdict {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    const x = a[index];
    const y = b[index];
    const verdict = x === y || equalQuickly(x, y, depth, landmark);
    if (!verdict) return verdict;
  }
  return true;
}

function equalRecords(a: Fields, b: Fields, depth: number, landmark: unknown): Verdict {
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  if (keys.length !== otherKeys.length) return false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key !== otherKeys[index] && !Object.prototype.hasOwnProperty.call(b, key)) return false;
    const x = a[key];
    const y = b[key];
    const verdict = x === y || equalQuickly(x, y, depth, landmark);
    if (!verdict) return verdict;
  }
  return true;
}

/**
 * The short path, for two values that are not identical. It keeps no list of ancestors: `landmark` is the one at
 * the last depth that was a power of two, which a cycle soon comes back to (Brent's method).
 */
function equalQuickly(a: unknown, b: unknown, depth: number, landmark: unknown): Verdict {
  if (typeof a !== 'object' && typeof b !== 'object') return isSame(a, b);
  if (a == null || b == null) return false;
  if (a === landmark || depth > DEEPEST_RECURSION) return undefined;
  const next = depth & (depth - 1) ? landmark : a;
  if (Array.isArray(a) && Array.isArray(b)) return equalArrays(a, b, depth + 1, next);
  if (a.constructor === b.constructor) {
    if (isRecord(a as Fields) && isRecord(b as Fields)) return equalRecords(a as Fields, b as Fields, depth + 1, next);
  }
  return compareBranch(a, b, false);
}

/** Whether two values are equal in depth. A customizer is asked first, about them and each pair of children. */
export function areEqual(a: unknown, b: unknown, customizer?: CompareCustomizer): boolean {
  const answer = customizer ? customizer(a, b) : a === b || equalQuickly(a, b, 0, undefined);
  return answer === undefined ? compare(a, b, startComparison(false, customizer)) : Boolean(answer);
}
