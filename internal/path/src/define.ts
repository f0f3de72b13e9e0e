/** Gives an object an ordinary own property, whatever setter or read-only property of that name it inherits. */
export function defineKey(object: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Stores a value in a plain object or array that the caller made. `__proto__` becomes an own key, and so does a name
 * such as `valueOf` where `Object.prototype` is frozen. For any other object there is `writeKey`.
 */
export function addKey(result: object, key: PropertyKey, value: unknown): void {
  if (typeof key === 'string' && key === '__proto__') return defineKey(result, key, value);
  try {
    (result as Record<PropertyKey, unknown>)[key] = value;
  } catch {
    defineKey(result, key, value);
  }
}
