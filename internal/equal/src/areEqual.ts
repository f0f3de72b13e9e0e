import { symbolsOf } from '@dashlet/collection';
import { compare, compareBranch, startComparison } from './compare.js';
import { isChain, isSame } from './kinds.js';
import type { CompareCustomizer, Fields, Verdict } from './types.js';

type Keyed = Set<unknown> | Map<unknown, unknown>;

const DEEPEST_RECURSION = 200;

function isKeyed(value: object): value is Keyed {
  return value instanceof Set || value instanceof Map;
}

/** Whether an object is no more than its properties. */
function isRecord(object: object, constructor: Function | undefined): object is Fields {
  return (
    (constructor === Object || (constructor?.prototype !== object && !isChain(object))) &&
    Object.prototype.toString.call(object) === '[object Object]'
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
  const otherKeys = Object.keys(b);
  if (Object.keys(a).length !== otherKeys.length) return false;
  let index = 0;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== otherKeys[index++] && !Object.prototype.hasOwnProperty.call(b, key)) return false;
    const x = a[key];
    const y = b[key];
    const verdict = x === y || equalQuickly(x, y, depth, landmark);
    if (!verdict) return verdict;
  }
  // Listing symbols costs more than all the rest, so it comes last.
  return equalSymbols(a, b, depth, landmark);
}

function equalSymbols(a: Fields, b: Fields, depth: number, landmark: unknown): Verdict {
  const symbols = symbolsOf(a);
  if (symbols.length !== symbolsOf(b).length) return false;
  for (const key of symbols) {
    const verdict =
      Object.prototype.hasOwnProperty.call(b, key) &&
      (a[key] === b[key] || equalQuickly(a[key], b[key], depth, landmark));
    if (!verdict) return verdict;
  }
  return true;
}

/** Whether two Sets or Maps agree key for key. If they do not, they may still be equal in another pairing. */
function agreeByKey(a: Keyed, b: Keyed, depth: number, landmark: unknown): Verdict {
  for (const key of a.keys()) {
    if (!b.has(key)) return false;
    if (a instanceof Set) continue;
    const x = a.get(key);
    const y = (b as typeof a).get(key);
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
  const { constructor } = a;
  if (constructor === b.constructor) {
    if (isRecord(a, constructor) && isRecord(b, constructor)) return equalRecords(a, b, depth + 1, next);
    if (a instanceof Date && b instanceof Date) return isSame(Number(a), Number(b));
    if (isKeyed(a) && isKeyed(b)) {
      if (a.size !== b.size) return false;
      const verdict = agreeByKey(a, b, depth + 1, next);
      if (verdict !== false) return verdict;
    }
  }
  return compareBranch(a, b, false);
}

/** Whether two values are equal in depth. A customizer is asked first, about them and each pair of children. */
export function areEqual(a: unknown, b: unknown, customizer?: CompareCustomizer): boolean {
  const answer = customizer ? customizer(a, b) : a === b || equalQuickly(a, b, 0, undefined);
  return answer === undefined ? compare(a, b, startComparison(false, customizer)) : Boolean(answer);
}
