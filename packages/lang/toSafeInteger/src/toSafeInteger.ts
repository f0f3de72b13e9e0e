import { toInteger } from '@dashlet/coerce';

/**
 * Converts a value to a whole number, held within the range where whole numbers are exact.
 *
 * @example
 * toSafeInteger('41.6'); // => 41
 * toSafeInteger(1e20); // => Number.MAX_SAFE_INTEGER
 */
export function toSafeInteger(value: unknown): number {
  return Math.max(Math.min(toInteger(value), Number.MAX_SAFE_INTEGER), Number.MIN_SAFE_INTEGER);
}
