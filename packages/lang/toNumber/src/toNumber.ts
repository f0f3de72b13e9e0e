import { toNumber as convert } from '@dashlet/coerce';

/**
 * Converts a value to a number. Text may be decimal, binary, octal or hexadecimal, an object is asked for its
 * `valueOf`, a bigint gives the nearest number, and a symbol gives NaN.
 *
 * @example
 * toNumber(' 19.5 '); // => 19.5
 * toNumber('0b110'); // => 6
 * toNumber(12n); // => 12
 * toNumber('12px'); // => NaN
 */
export function toNumber(value: unknown): number {
  return convert(value);
}
