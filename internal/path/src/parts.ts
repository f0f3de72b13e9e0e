import { joinIfNested, leafText } from '@dashlet/coerce';
import { isObject, isSymbol } from '@dashlet/tag';
import { splitText } from './cache.js';

/** One step of a path. */
export type Key = string | symbol;

/** Converts a value to the property key that it names. -0 names `'-0'`. */
export function toKey(value: unknown): Key {
  if (typeof value === 'string') return value;
  if (isSymbol(value)) return Symbol.prototype.valueOf.call(value);
  return Array.isArray(value) ? String(joinIfNested(value)) : leafText(value);
}

/** `toKey` for a look-up, where a number is faster than its text. Only -0 names another key than the engine would. */
export function toLookupKey(part: unknown): PropertyKey {
  return typeof part === 'string' || (typeof part === 'number' && !Object.is(part, -0)) ? part : toKey(part);
}

/** Whether a part of a path is an array index, as a number or as text. */
export function isIndexPart(part: unknown): boolean {
  if (typeof part === 'number') return Number.isInteger(part) && part >= 0 && part < Number.MAX_SAFE_INTEGER;
  // Most parts are names, which the first character rules out more cheaply than the pattern.
  if (typeof part === 'string' ? part.charCodeAt(0) > 57 : isSymbol(part)) return false;
  const flat = joinIfNested(part);
  return /^(?:0|[1-9]\d*)$/.test(String(flat)) && isIndexPart(Number(flat));
}

/**
 * The parts of a path, in any spelling, for a reader to convert as it reaches them. Text that is itself a key of
 * `object` is not split. The result may be shared.
 */
export function toParts(path: unknown, object?: unknown): readonly unknown[] {
  if (Array.isArray(path)) return path;
  const text = isObject(path) && !isSymbol(path) ? leafText(path) : path;
  if (typeof text !== 'string') return [text];
  const keys = splitText(text);
  return keys[0] !== text && object != null && text in Object(object) ? [text] : keys;
}

/**
 * The keys along a path, for a writer. Each part is converted once, up front, so a `toString` that changes its
 * answer cannot slip past a check.
 */
export function toKeys(path: unknown, object?: unknown): readonly Key[] {
  const parts = toParts(path, object);
  return typeof path === 'string' ? (parts as readonly string[]) : [...parts].map(toKey);
}
