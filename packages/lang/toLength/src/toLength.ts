import { toLength as convert } from '@dashlet/coerce';

/**
 * Converts a value to a whole number that an array accepts as its length, from 0 to 2³² − 1.
 *
 * @example
 * toLength('6.5'); // => 6
 * toLength(-6); // => 0
 */
export function toLength(value: unknown): number {
  return convert(value);
}
