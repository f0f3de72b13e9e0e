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

/**
 * Assigns one property. `__proto__` becomes an own property and never changes the prototype. A frozen object or
 * a read-only property is left as it is, with no error.
 */
export function writeKey(object: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    return;
  }
  try {
    (object as Record<PropertyKey, unknown>)[key] = value;
  } catch (error) {
    if (!refusesWrite(object, key)) throw error;
  }
}
