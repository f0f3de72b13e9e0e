import { toNumber as convert } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Converts a value to a number. Text may be decimal, binary, octal or hexadecimal, an object is asked for its
 * `valueOf`, a bigint gives the nearest number, and a symbol gives NaN.
 *
 * @param value Text, a date, a boolean or anything else. Space around text is ignored.
 * @returns The number, or NaN if there is none. `null` and blank text give 0.
 * @see toFinite, toInteger, parseInt, isNumber
 * @keywords string to number, parse number, parse float
 * @example
 * toNumber(' 19.5 '); // => 19.5
 * toNumber('0b110'); // => 6
 * toNumber(12n); // => 12
 * toNumber('12px'); // => NaN
 */
export function toNumber(value: Anything): number {
  return convert(value);
}
