import { toInteger as convert } from '@dashlet/coerce';

/**
 * Converts a value to a finite whole number, dropping any fraction. What is not a number gives 0.
 *
 * @example
 * toInteger('-7.9'); // => -7
 * toInteger(undefined); // => 0
 */
export function toInteger(value: unknown): number {
  return convert(value);
}
