import { toLength as convert } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Converts a value to a whole number that an array accepts as its length, from 0 to 2³² − 1.
 *
 * @param value Anything that `toNumber` takes. What is not a number counts as 0.
 * @returns The nearest valid length, with any fraction dropped.
 * @see toInteger, isLength, clamp
 * @keywords array length, non-negative integer, valid size
 * @example
 * toLength('6.5'); // => 6
 * toLength(-6); // => 0
 */
export function toLength(value: Anything): number {
  return convert(value);
}
