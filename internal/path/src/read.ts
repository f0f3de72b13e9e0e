import { hasOwn, isArguments } from '@dashlet/tag';
import { splitText } from './cache.js';
import { isIndexPart, toKey, toParts, type Key } from './parts.js';

/** A number is looked up faster than its text. Only -0 names another key than the engine would make of it. */
function toLookupKey(part: unknown): PropertyKey {
  return typeof part === 'number' && !Object.is(part, -0) ? part : toKey(part);
}

/** The value at the end of `keys`, or `undefined` if the way is cut short or there are no keys. */
export function readKeys(object: unknown, keys: readonly unknown[]): unknown {
  const { length } = keys;
  let value = length > 0 ? object : undefined;
  for (let index = 0; index < length; index++) {
    if (value == null) return undefined;
    const part = keys[index];
    value = (value as Record<PropertyKey, unknown>)[typeof part === 'string' ? part : toLookupKey(part)];
  }
  return value;
}

/** The value at a path, in any spelling. */
export function readPath(object: unknown, path: unknown): unknown {
  if (object == null) return undefined;
  if (typeof path !== 'string' || typeof object !== 'object') return readKeys(object, toParts(path, object));
  // The short path: text that is a key needs no splitting.
  return path in object ? (object as Record<string, unknown>)[path] : readKeys(object, splitText(path));
}

/** A hole in an array counts as present, as it does when the array is iterated. */
function isSlot(list: unknown, key: Key): boolean {
  return (Array.isArray(list) || isArguments(list)) && isIndexPart(key) && Number(key) < list.length;
}

/** Whether every step of a path exists, as an own property or, if `inherited`, as any property. */
export function hasPath(object: unknown, path: unknown, inherited: boolean): boolean {
  if (object == null) return false;
  const keys = toParts(path, object);
  let owner: unknown = object;
  for (let index = 0; index < keys.length && owner != null; index++) {
    const key = toKey(keys[index]);
    const exists = inherited ? key in Object(owner) : hasOwn(owner, key);
    if (index === keys.length - 1) return exists || isSlot(owner, key);
    if (!exists) return false;
    owner = (owner as Record<Key, unknown>)[key];
  }
  return false;
}
