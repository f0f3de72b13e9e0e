import { toFinite as convert } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Converts a value to a finite number. What is not a number gives 0, and an infinity the largest number of its sign.
 *
 * @param value Anything that `toNumber` takes.
 * @returns A number that is neither NaN nor infinite. Its fraction is kept.
 * @see toNumber, toInteger, isFinite
 * @keywords number or zero, avoid NaN, safe number
 * @example
 * toFinite('0.75'); // => 0.75
 * toFinite('many'); // => 0
 * toFinite(-Infinity); // => -Number.MAX_VALUE
 */
export function toFinite(value: Anything): number {
  return convert(value);
}
