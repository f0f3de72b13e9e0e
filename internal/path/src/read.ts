import { isArguments } from '@dashlet/tag';
import { hasOwn } from './key.js';
import { isIndexPart, toKey, toParts, type Key } from './keys.js';

/** The value at the end of `keys`, or `undefined` if the way is cut short or there are no keys. */
export function readKeys(object: unknown, keys: readonly unknown[]): unknown {
  let value = keys.length > 0 ? object : undefined;
  for (let index = 0; index < keys.length; index++) {
    if (value == null) return undefined;
    const part = keys[index];
    // A number is looked up faster than its text. Only -0 names another key than the engine would make of it.
    const isReady = typeof part === 'string' || (typeof part === 'number' && !Object.is(part, -0));
    value = (value as Record<Key | number, unknown>)[isReady ? part : toKey(part)];
  }
  return value;
}

/** The value at a path, in any spelling. */
export function readPath(object: unknown, path: unknown): unknown {
  return object == null ? undefined : readKeys(object, toParts(path, object));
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
