import { keysOf } from '@dashlet/collection';
import { isObject, isSame } from '@dashlet/tag';
import { customize } from './customizer.js';
import { matchInFull, startMatching } from './matching.js';
import { matchQuickly } from './matchQuickly.js';
import type { CompareCustomizer, Comparison, Fields } from './types.js';

/** Whether a value contains `expected`: objects may have more keys, and lists more items, in any order. */
export function matchesValue(value: unknown, expected: unknown): boolean {
  return matchQuickly(value, expected) ?? matchInFull(value, expected);
}

/** Whether a value at one of a pattern's own keys matches only itself. Further in, its boxed form matches too. */
function isExact(expected: unknown): boolean {
  return !isObject(expected) && !Number.isNaN(expected);
}

/**
 * The quick test of one key: the very value, or only the key's presence where the value takes a closer look.
 * Keys take it from last to first, as in lodash, so a mismatch spares the same getters, which may throw.
 */
function mayMatch(object: Fields, key: string, expected: unknown): boolean {
  if (!isExact(expected)) return key in object;
  return object[key] === expected && (expected !== undefined || key in object);
}

function hasMatches(object: Fields, keys: string[], expected: unknown[]): boolean {
  for (let index = keys.length - 1; index >= 0; index--) {
    if (!mayMatch(object, keys[index], expected[index])) return false;
  }
  for (let index = 0; index < keys.length; index++) {
    if (!isExact(expected[index]) && !matchesValue(object[keys[index]], expected[index])) return false;
  }
  return true;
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
    return hasMatches(typeof value === 'object' ? value : Object(value), keys, expected);
  };
}

function matchesAsking(
  object: Fields,
  pattern: Fields,
  keys: string[],
  customizer: CompareCustomizer,
): boolean {
  for (const key of keys) if (!(key in object)) return false;
  // Nothing surrounds these keys' values, so the customizer's record of that is empty.
  const partners = new Map();
  let comparison: Comparison | undefined;
  for (const key of keys) {
    const found = object[key];
    const expected = pattern[key];
    let answer = customizer(found, expected, key, object, pattern, partners);
    if (answer === undefined) {
      answer =
        isObject(found) || isObject(expected)
          ? matchInFull(found, expected, (comparison ??= customize(startMatching(), customizer)))
          : isSame(found, expected);
    }
    if (!answer) return false;
  }
  return true;
}

/** Tests one value as `toMatcher` would. A customizer is asked first about each pair of values. */
export function matchesPattern(value: unknown, pattern: unknown, customizer?: CompareCustomizer): boolean {
  if (value === pattern && !customizer) return true;
  const keys = keysOf(pattern);
  if (value == null) return keys.length === 0;
  const object: Fields = Object(value);
  const fields = pattern as Fields;
  if (customizer) return matchesAsking(object, fields, keys, customizer);
  return hasMatches(
    object,
    keys,
    keys.map((key) => fields[key]),
  );
}
