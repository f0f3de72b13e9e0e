import { matchesValue, toKeyMatcher, toMatcher } from '@dashlet/equal';
import { hasPath, readKeys, toKey, toParts, type Key } from '@dashlet/path';
import { isObject } from '@dashlet/tag';
import type { Callback } from './types.js';

/** Returns its argument. What a missing iteratee stands for. */
export function identity<T>(value: T): T {
  return value;
}

const DOT = 46;
const OPENING_BRACKET = 91;

/** Whether a path is one key, whatever object it is read from. */
function isOneStep(path: unknown): boolean {
  if (Array.isArray(path)) return false;
  const key = typeof path === 'number' ? path : toKey(path);
  if (typeof key !== 'string') return true;
  // Most paths are settled in less time than it takes to find them in the cache.
  for (let index = 0; index < key.length; index++) {
    const code = String.prototype.charCodeAt.call(key, index);
    if (code === DOT) return false;
    if (code === OPENING_BRACKET) return toParts(key)[0] === key;
  }
  return true;
}

/** A function that reads a path from its argument. The path is parsed once, not once a call. */
export function toReader(path: unknown): (object: unknown) => unknown {
  if (Array.isArray(path)) return (object) => readKeys(object, path);
  const key = toKey(path);
  if (isOneStep(path)) return (object) => (object as Record<Key, unknown> | null | undefined)?.[key];
  const keys = toParts(key);
  // An object may have the whole text as one key, and that key wins.
  return (object) => readKeys(object, object != null && key in Object(object) ? [key] : keys);
}

/** A function that tests whether the value at a path of its argument matches `expected`. */
export function toPathMatcher(path: unknown, expected: unknown): (object: unknown) => boolean {
  // A primitive one step away is matched as at a pattern's own key: not by its boxed form, nor by a hole.
  if (!isObject(expected) && !Number.isNaN(expected) && isOneStep(path))
    return toKeyMatcher(toKey(path), expected);
  const read = toReader(path);
  return (object) => {
    const value = read(object);
    return value === undefined && expected === undefined
      ? hasPath(object, path, true)
      : matchesValue(value, expected);
  };
}

/** Resolves an iteratee. A function is returned as it is, and a missing one is `identity`. */
export function toIteratee(iteratee: unknown): Callback {
  if (typeof iteratee === 'function') return iteratee as Callback;
  if (iteratee == null) return identity;
  if (typeof iteratee !== 'object') return toReader(iteratee);
  return Array.isArray(iteratee) ? toPathMatcher(iteratee[0], iteratee[1]) : toMatcher(iteratee);
}

/** `toIteratee`, except that a single key is returned as it is, for `readBy` to read with no call. */
export function toKeyOrIteratee(iteratee: unknown): Callback | string {
  return typeof iteratee === 'string' && isOneStep(iteratee) ? iteratee : toIteratee(iteratee);
}
