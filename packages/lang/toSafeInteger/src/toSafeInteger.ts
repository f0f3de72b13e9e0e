import { toInteger } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Converts a value to a whole number, held within the range where whole numbers are exact.
 *
 * @param value Anything that `toNumber` takes. What is not a number counts as 0.
 * @returns A whole number from `Number.MIN_SAFE_INTEGER` to `Number.MAX_SAFE_INTEGER`.
 * @see toInteger, isSafeInteger, clamp
 * @keywords clamp integer, exact integer, safe int
 * @example
 * toSafeInteger('41.6'); // => 41
 * toSafeInteger(1e20); // => Number.MAX_SAFE_INTEGER
 */
export function toSafeInteger(value: Anything): number {
  return Math.max(Math.min(toInteger(value), Number.MAX_SAFE_INTEGER), Number.MIN_SAFE_INTEGER);
}
