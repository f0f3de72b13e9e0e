import { hasOwn, isArguments } from '@dashlet/tag';
import { splitText } from './cache.js';
import { isIndexPart, toLookupKey, toParts } from './parts.js';

/** The value at the end of `keys`, or `undefined` if the way is cut short or there are no keys. */
export function readKeys(object: unknown, keys: readonly unknown[]): unknown {
  const { length } = keys;
  let value = length > 0 ? object : undefined;
  for (let index = 0; index < length; index++) {
    if (value == null) return undefined;
    value = (value as Record<PropertyKey, unknown>)[toLookupKey(keys[index])];
  }
  return value;
}

/** The value at a path, in any spelling. */
export function readPath(object: unknown, path: unknown): unknown {
  if (Array.isArray(path)) return readKeys(object, path);
  if (object == null) return undefined;
  if (typeof path !== 'string' || typeof object !== 'object') return readKeys(object, toParts(path, object));
  // The short path: text that is a key needs no splitting.
  return path in object ? (object as Record<string, unknown>)[path] : readKeys(object, splitText(path));
}

/** A hole in an array counts as present, as it does when the array is iterated. */
function isSlot(list: unknown, key: PropertyKey): boolean {
  return (Array.isArray(list) || isArguments(list)) && isIndexPart(key) && Number(key) < list.length;
}

/** Whether every step of a path exists, as an own property or, if `inherited`, as any property. */
export function hasPath(object: unknown, path: unknown, inherited: boolean): boolean {
  if (object == null) return false;
  const keys = toParts(path, object);
  let owner: unknown = object;
  for (let index = 0; index < keys.length && owner != null; index++) {
    const key = toLookupKey(keys[index]);
    const exists = inherited ? key in Object(owner) : hasOwn(owner, key);
    if (index === keys.length - 1) return exists || isSlot(owner, key);
    if (!exists) return false;
    owner = (owner as Record<PropertyKey, unknown>)[key];
  }
  return false;
}
