import { isObject } from '@dashlet/tag';

/** Whether a key is a value's own. */
export function hasOwn(owner: unknown, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(owner, key);
}

/** Whether an assignment fails by the object's own rules, rather than in a setter. */
function refusesWrite(object: object, key: PropertyKey): boolean {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found?.set) return false;
    if (found && !found.writable) return true;
    if (found && owner === object) return false;
  }
  return !Object.isExtensible(object);
}

/** Assigns to a key that may be `__proto__` or need converting. Apart, so that `writeKey` is short enough to inline. */
function writeOddKey(object: object, name: unknown, value: unknown): void {
  // The engine converts an object to a key, once, so that the key checked is the key written.
  const [key] = Reflect.ownKeys({ [name as never]: 0 });
  if (key !== '__proto__') writeKey(object, key, value);
  else Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Assigns one property. `__proto__`, in any spelling, becomes an own property and never changes the prototype. A
 * frozen object or a read-only property is left as it is, with no error.
 */
export function writeKey(object: object, name: unknown, value: unknown): void {
  if (typeof name === 'string' ? name === '__proto__' : isObject(name))
    return writeOddKey(object, name, value);
  const key = name as PropertyKey;
  try {
    (object as Record<PropertyKey, unknown>)[key] = value;
  } catch (error) {
    if (!refusesWrite(object, key)) throw error;
  }
}

/** Whether writing `value` over `current` would change nothing. NaN equals itself, and -0 equals 0. */
export function isUnchanged(current: unknown, value: unknown): boolean {
  return current === value || (current !== current && value !== value);
}

/** `writeKey`, unless the object already owns that value: a setter or a proxy hears only of changes. */
export function changeKey(object: object, key: PropertyKey, value: unknown): void {
  if (!hasOwn(object, key) || !isUnchanged((object as Record<PropertyKey, unknown>)[key], value)) {
    writeKey(object, key, value);
  }
}
