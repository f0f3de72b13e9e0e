import { hasOwn, isObject, isSame } from '@dashlet/tag';
import { defineKey } from './define.js';
import { settleRefusal } from './refusal.js';

/** Assigns to a key that may be `__proto__` or need converting. Apart, so that `writeKey` is short enough to inline. */
function writeOddKey(object: object, name: unknown, value: unknown): void {
  // The engine converts an object to a key, once, so that the key checked is the key written.
  const [key] = Reflect.ownKeys({ [name as never]: 0 });
  (key === '__proto__' ? defineKey : writeKey)(object, key, value);
}

/**
 * Assigns one property as sloppy mode does: a frozen object, a read-only property or a proxy's trap that returns
 * nothing is no error. `__proto__`, in any spelling, becomes an own property and never changes the prototype, and so
 * does a name that only a frozen built-in prototype stands in the way of.
 */
export function writeKey(object: object, name: unknown, value: unknown): void {
  if (typeof name === 'string' ? name === '__proto__' : isObject(name))
    return writeOddKey(object, name, value);
  try {
    (object as Record<PropertyKey, unknown>)[name as PropertyKey] = value;
  } catch (error) {
    settleRefusal(object, name as PropertyKey, value, error);
  }
}

/** `writeKey`, for where lodash leaves `__proto__` out: a target that bans that key, as Immer's drafts do, is no error. */
export function mergeKey(object: object, key: string | number, value: unknown): void {
  if (typeof key !== 'string' || key !== '__proto__') return writeKey(object, key, value);
  try {
    defineKey(object, key, value);
  } catch {
    // Assigning it instead would change the prototype.
  }
}

/** @deprecated Use `isSame` of `@dashlet/tag`. */
export const isUnchanged: (current: unknown, value: unknown) => boolean = isSame;

/** `writeKey`, unless the object already owns that value: a setter or a proxy hears only of changes. */
export function changeKey(object: object, key: PropertyKey, value: unknown): void {
  if (!hasOwn(object, key) || !isSame((object as Record<PropertyKey, unknown>)[key], value)) {
    writeKey(object, key, value);
  }
}
