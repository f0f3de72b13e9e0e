import { isObjectLike } from './shapes.js';

/**
 * Whether a value has the internal state of a built-in class, so that the class's own methods accept it. Proxies
 * and objects that only inherit from the class do not.
 *
 * @param probe Applies one of those methods, which throws for any other value.
 */
export function isGenuine(
  value: unknown,
  Kind: Function,
  tag: string,
  probe: (value: object) => unknown,
): boolean {
  if (!isObjectLike(value) || Array.isArray(value)) return false;
  // Throwing is slow, so only likely values are probed.
  if (!(value instanceof Kind || Object.prototype.toString.call(value) === tag)) return false;
  try {
    probe(value);
    return true;
  } catch {
    return false;
  }
}

/** @deprecated Use `isGenuine`. */
export const isBuiltIn: typeof isGenuine = isGenuine;
