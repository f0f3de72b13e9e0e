import { toInteger as convert } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Converts a value to a finite whole number, dropping any fraction. What is not a number gives 0.
 *
 * @param value Anything that `toNumber` takes.
 * @returns The number, rounded toward zero. An infinity gives the largest number of its sign.
 * @see toSafeInteger, toFinite, parseInt, round
 * @keywords convert to int, drop decimals, truncate number
 * @example
 * toInteger('-7.9'); // => -7
 * toInteger(undefined); // => 0
 */
export function toInteger(value: Anything): number {
  return convert(value);
}
