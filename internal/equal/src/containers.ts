import { keysOf, symbolsOf } from '@dashlet/collection';
import { toCandidateFinder } from './candidates.js';
import type { Comparison, Fields, Steps } from './types.js';

const FINGERPRINT_DEPTH = 6;

/** The customizer's answer for two children, if there is one. It sees the data before the pattern. */
function ask(comparison: Comparison, x: unknown, y: unknown, key: unknown, a: object, b: object): unknown {
  const { customizer, partial, partners } = comparison;
  return partial ? customizer?.(y, x, key, b, a, partners) : customizer?.(x, y, key, a, b, partners);
}

/** How far into two items their contents must agree, and so how far a fingerprint may look. */
function depthToTrust({ customizer, partial }: Comparison, areEntries: boolean): number {
  if (customizer) return 0;
  return partial ? Number(areEntries) : FINGERPRINT_DEPTH;
}

/** Compares by position or, if `unordered`, gives each item of `a` the first equal item left in `b`. */
export function* compareLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  unordered: boolean,
  comparison: Comparison,
  areEntries: boolean,
): Steps {
  const { length } = a;
  if (comparison.partial ? length > b.length : length !== b.length) return false;
  const findCandidates = unordered && toCandidateFinder(b, length, depthToTrust(comparison, areEntries));
  for (let index = 0; index < length; index++) {
    const x = a[index];
    const y = b[index];
    const answer = ask(comparison, x, y, index, a, b);
    if (answer !== undefined) {
      if (!answer) return false;
    } else if (findCandidates) {
      const candidates = findCandidates(x);
      let at = candidates.length - 1;
      while (at >= 0 && x !== candidates[at] && !(yield [x, candidates[at], true])) at--;
      if (at < 0) return false;
      candidates.splice(at, 1);
    } else if (x !== y && !(yield [x, y, false])) {
      return false;
    }
  }
  return true;
}

/** The members of a Set, or the entries of a Map. */
function itemsOf(collection: unknown, kind: string): unknown[] {
  const items: unknown[] = [];
  (collection as Map<unknown, unknown>).forEach((value, key) =>
    items.push(kind === 'Map' ? [key, value] : value),
  );
  return items;
}

/** Compares Sets or Maps as unordered lists, made at the first step so that closing a cycle costs nothing. */
export function* compareKeyed(a: unknown, b: unknown, kind: string, comparison: Comparison): Steps {
  return yield* compareLists(itemsOf(a, kind), itemsOf(b, kind), true, comparison, kind === 'Map');
}

function ownKeysOf(object: object): PropertyKey[] {
  return [...keysOf(object), ...symbolsOf(object)];
}

/** `Object` is an instance of itself, in every realm. */
function isRootClass(value: unknown): boolean {
  return typeof value === 'function' && value instanceof value;
}

function haveSameClass(a: Fields, b: Fields): boolean {
  if (a.constructor === b.constructor || !('constructor' in a && 'constructor' in b)) return true;
  return isRootClass(a.constructor) && isRootClass(b.constructor);
}

/** Compares own enumerable properties and classes. A pattern ignores classes, and finds inherited properties. */
export function* compareObjects(a: Fields, b: Fields, unordered: boolean, comparison: Comparison): Steps {
  const { partial } = comparison;
  const keys = ownKeysOf(a);
  if (!partial && keys.length !== ownKeysOf(b).length) return false;
  if (!keys.every((key) => (partial ? key in b : Object.prototype.hasOwnProperty.call(b, key)))) return false;
  for (const key of keys) {
    const x = a[key];
    const y = b[key];
    const answer = ask(comparison, x, y, key, a, b);
    if (!(answer === undefined ? x === y || (yield [x, y, unordered]) : answer)) return false;
  }
  return partial || keys.includes('constructor') || haveSameClass(a, b);
}
