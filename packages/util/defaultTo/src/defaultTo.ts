/**
 * Returns a value, or a fallback in place of `null`, `undefined` or NaN.
 *
 * @param value What to return, unless it is missing or NaN.
 * @param fallback What to return in its place.
 * @returns The value, or else the fallback.
 * @see defaults, get, isNil
 * @keywords default value, fallback, nullish coalescing, replace NaN
 * @example
 * defaultTo(Number('auto'), 8080); // => 8080
 * defaultTo(0, 8080); // => 0
 */
export function defaultTo<T, Fallback = T>(value: T | null | undefined, fallback: Fallback): T | Fallback {
  return value == null || Number.isNaN(value) ? fallback : value;
}
