/**
 * Returns a value, or a fallback in place of `null`, `undefined` or NaN.
 *
 * @example
 * defaultTo(Number('auto'), 8080); // => 8080
 * defaultTo(0, 8080); // => 0
 */
export function defaultTo<T, Fallback = T>(value: T | null | undefined, fallback: Fallback): T | Fallback {
  return value == null || Number.isNaN(value) ? fallback : value;
}
