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

/** Puts first the keys that are quick to test, so that their mismatch spares a look at values that may throw. */
function exactFirst(keys: string[], pattern: Fields): string[] {
  for (let index = 1; index < keys.length; index++) {
    if (!isExact(pattern[keys[index - 1]]))
      return keys.sort((a, b) => +isExact(pattern[b]) - +isExact(pattern[a]));
  }
  return keys;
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
  const keys = exactFirst(keysOf(pattern), pattern as Fields);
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
  for (const key of exactFirst(keys, fields)) {
    if (!hasMatch(object, key, fields[key])) return false;
  }
  return true;
}
