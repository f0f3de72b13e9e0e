import { toFinite as convert } from '@dashlet/coerce';

/**
 * Converts a value to a finite number. What is not a number gives 0, and an infinity the largest number of its sign.
 *
 * @example
 * toFinite('0.75'); // => 0.75
 * toFinite('many'); // => 0
 * toFinite(-Infinity); // => -Number.MAX_VALUE
 */
export function toFinite(value: unknown): number {
  return convert(value);
}
