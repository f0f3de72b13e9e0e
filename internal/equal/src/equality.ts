// The rules of equality, on the general path.
import { hasOwn } from '@dashlet/tag';
import { unwrap } from './chains.js';
import { compare } from './compare.js';
import { compareChildren } from './containers.js';
import { createFingerprinter } from './fingerprint.js';
import { ownKeysOf } from './kinds.js';
import { after } from './sequels.js';
import type { Comparer, Comparison, Fields, Verdict } from './types.js';

const FINGERPRINT_DEPTH = 6;

/** `Object` is an instance of itself, in every realm. */
function isRootClass(value: unknown): boolean {
  return typeof value === 'function' && value instanceof value;
}

function haveSameClass(a: Fields, b: Fields): boolean {
  if (a.constructor === b.constructor || !('constructor' in a && 'constructor' in b)) return true;
  return isRootClass(a.constructor) && isRootClass(b.constructor);
}

/** Compares own enumerable properties, and then classes. */
function equalObjects(a: Fields, b: Fields, unordered: boolean, comparison: Comparison): Verdict {
  const keys = ownKeysOf(a);
  if (keys.length !== ownKeysOf(b).length || !keys.every((key) => hasOwn(b, key))) return false;
  return after(
    comparison,
    compareChildren(a, b, keys, unordered, comparison),
    (agree) => agree && (haveSameClass(a, b) || keys.includes('constructor')),
  );
}

/** Compares any two values. */
export function equalInFull(a: unknown, b: unknown, unordered: boolean, comparison: Comparison): Verdict {
  return a === b || (a != null && b != null && compare(unwrap(a), unwrap(b), unordered, comparison));
}

function fingerprintOf(item: unknown, comparison: Comparison): number {
  // A customizer may call any two children equal, so nothing within an item is then to be trusted.
  return (comparison.fingerprint ??= createFingerprinter())(item, comparison.ask ? 0 : FINGERPRINT_DEPTH);
}

export function startEquality(equal: Comparer): Comparison {
  return {
    partial: false,
    compare: equal,
    compareObjects: equalObjects,
    groupOf: fingerprintOf,
    frame: undefined,
    searched: undefined,
    level: 0,
    steps: 0,
  };
}
