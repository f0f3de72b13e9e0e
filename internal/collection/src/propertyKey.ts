import { joinIfNested } from '@dashlet/coerce';
import { isObject, isSymbol } from '@dashlet/tag';

/**
 * A callback's result as a property key. An object is converted once, as `owner[object]` would convert it, so that
 * one that prints as `__proto__` is seen for what it is. Primitives are left for the engine to convert.
 */
export function toPropertyKey(value: unknown): PropertyKey {
  if (!isObject(value)) return value as PropertyKey;
  return isSymbol(value) ? Symbol.prototype.valueOf.call(value) : String(joinIfNested(value));
}

/** `toPropertyKey` for values that were not meant as keys: one with no `toString` is named by its class. */
export function toInvertedKey(value: unknown): PropertyKey {
  const printable = !isObject(value) || typeof value.toString === 'function';
  return printable ? toPropertyKey(value) : Object.prototype.toString.call(value);
}
