import { toText } from '@dashlet/coerce';
import { isObject, isSymbol } from '@dashlet/tag';
import { parsePath } from './parse.js';

/** One step of a path. */
export type Key = string | symbol;

const CACHE_SIZE = 1000;
const LONGEST_CACHED_PATH = 200;
const cache = /* @__PURE__ */ new Map<string, readonly string[]>();

/** Converts a value to the property key that it names. -0 names `'-0'`. */
export function toKey(value: unknown): Key {
  if (typeof value === 'string') return value;
  if (isSymbol(value)) return Symbol.prototype.valueOf.call(value);
  return value == null || Array.isArray(value) ? String(value) : toText(value);
}

/** Whether a part of a path is an array index, as a number or as text. */
export function isIndexPart(part: unknown): boolean {
  // Most parts are names, which the first character rules out more cheaply than the pattern.
  if (typeof part === 'string' ? part.charCodeAt(0) > 57 : isSymbol(part)) return false;
  if (!/^(?:0|[1-9]\d*)$/.test(String(part))) return false;
  const index = Number(part);
  return Number.isInteger(index) && index >= 0 && index < Number.MAX_SAFE_INTEGER;
}

/** Whether text has no dot and no pair of brackets, so that there is nothing to split. */
export function isSingleKey(text: string): boolean {
  const bracket = text.indexOf('[');
  return !text.includes('.') && (bracket < 0 || !text.includes(']', bracket));
}

function splitText(text: string): readonly string[] {
  let keys = cache.get(text);
  if (keys) return keys;
  keys = isSingleKey(text) ? [text] : parsePath(text);
  if (text.length <= LONGEST_CACHED_PATH) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(text, keys);
  }
  return keys;
}

/**
 * The parts of a path, in any spelling, for a reader to convert as it reaches them. Text that is itself a key of
 * `object` is not split. The result may be shared.
 */
export function toParts(path: unknown, object?: unknown): readonly unknown[] {
  if (typeof path !== 'string') {
    if (Array.isArray(path)) return path;
    return isObject(path) && !isSymbol(path) ? toParts(toText(path), object) : [path];
  }
  const keys = splitText(path);
  return keys[0] !== path && object != null && path in Object(object) ? [path] : keys;
}

/**
 * The keys along a path, for a writer. Each part is converted once, up front, so a `toString` that changes its
 * answer cannot slip past a check.
 */
export function toKeys(path: unknown, object?: unknown): readonly Key[] {
  const parts = toParts(path, object);
  return typeof path === 'string' ? (parts as readonly string[]) : Array.from(parts, toKey);
}
