import { keysOf } from '@dashlet/collection';
import { isObject } from '@dashlet/tag';
import { FEW_ITEMS } from './candidates.js';
import { compare, compareBranch, startComparison } from './compare.js';
import { isSame } from './kinds.js';
import type { CompareCustomizer, Fields, Verdict } from './types.js';

const DEEPEST_RECURSION = 8;

function isLiteral(value: object): value is Fields {
  return value.constructor === Object && Object.prototype.toString.call(value) === '[object Object]';
}

function containsItems(list: unknown[], pattern: unknown[], depth: number): Verdict {
  const taken: number[] = [];
  for (const expected of pattern) {
    let verdict: Verdict = false;
    let index = 0;
    for (; verdict === false && index < list.length; index++) {
      verdict = !taken.includes(index) && matchQuickly(list[index], expected, depth);
    }
    if (!verdict) return verdict;
    taken.push(index - 1);
  }
  return true;
}

function containsFields(object: Fields, pattern: Fields, depth: number): Verdict {
  for (const key of Object.keys(pattern)) {
    const verdict = key in object && matchQuickly(object[key], pattern[key], depth);
    if (!verdict) return verdict;
  }
  return Object.getOwnPropertySymbols(pattern).length === 0 || compareBranch(pattern, object, true);
}

/** The short path, for small patterns made of literals. */
function matchQuickly(value: unknown, expected: unknown, depth: number): Verdict {
  if (value === expected) return true;
  if (typeof value !== 'object' && typeof expected !== 'object') return isSame(value, expected);
  if (value == null || expected == null) return false;
  if (depth > DEEPEST_RECURSION) return undefined;
  if (Array.isArray(value) && Array.isArray(expected) && expected.length <= FEW_ITEMS) {
    return containsItems(value, expected, depth + 1);
  }
  if (isLiteral(value) && isLiteral(expected)) return containsFields(value, expected, depth + 1);
  return compareBranch(expected, value, true);
}

/** Whether a value contains `expected`: objects may have more keys, and lists more items, in any order. */
export function matchesValue(value: unknown, expected: unknown): boolean {
  return matchQuickly(value, expected, 0) ?? compare(expected, value, startComparison(true));
}

/** Whether a value at one of a pattern's own keys matches only itself. Further in, its boxed form matches too. */
function isExact(expected: unknown): boolean {
  return !isObject(expected) && !Number.isNaN(expected);
}

function hasMatch(object: Fields, key: string, expected: unknown): boolean {
  if (!isExact(expected)) return matchesValue(object[key], expected);
  return object[key] === expected && (expected !== undefined || key in object);
}

/** A function that tests whether its argument has this very value at a key. */
export function toKeyMatcher(key: PropertyKey, expected: unknown): (value: unknown) => boolean {
  return (value) =>
    value != null && (value as Fields)[key] === expected && (expected !== undefined || key in Object(value));
}

/** A function that tests whether its argument matches `pattern` at each of the pattern's own string keys. */
export function toMatcher(pattern: unknown): (value: unknown) => boolean {
  const keys = keysOf(pattern);
  const expected = keys.map((key) => (pattern as Fields)[key]);
  if (keys.length === 1 && isExact(expected[0])) return toKeyMatcher(keys[0], expected[0]);
  return (value) => {
    if (value == null) return keys.length === 0;
    const object: Fields = typeof value === 'object' ? value : Object(value);
    for (let index = 0; index < keys.length; index++) {
      if (!hasMatch(object, keys[index], expected[index])) return false;
    }
    return true;
  };
}

/** Tests one value as `toMatcher` would. A customizer is asked first about each pair of values. */
export function matchesPattern(value: unknown, pattern: unknown, customizer?: CompareCustomizer): boolean {
  if (value === pattern && !customizer) return true;
  const keys = keysOf(pattern);
  if (value == null) return keys.length === 0;
  const object: Fields = Object(value);
  const fields = pattern as Fields;
  if (!customizer) return keys.every((key) => hasMatch(object, key, fields[key]));
  return (
    keys.every((key) => key in object) &&
    keys.every((key) => {
      const comparison = startComparison(true, customizer);
      const found = object[key];
      const expected = fields[key];
      const answer = customizer(found, expected, key, object, pattern, comparison.partners);
      return answer === undefined ? compare(expected, found, comparison) : answer;
    })
  );
}
