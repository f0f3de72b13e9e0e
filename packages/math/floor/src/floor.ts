import { roundTo, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Rounds a number down to a count of decimal places. It takes the number as it is written, as `round` does.
 *
 * @param value The number or bigint to round.
 * @param [precision] How many decimal places to keep. A negative count rounds to tens, hundreds and so on. By
 *   default, 0.
 * @returns The nearest such number that is not greater. A bigint gives a bigint.
 * @see ceil, round, toInteger
 * @keywords round down, cut off decimals
 * @example
 * floor(19.999, 2); // => 19.99
 * floor(-1801n, -2); // => -1900n
 */
export function floor(value: number, precision?: Numeric): number;
export function floor<T extends Numeric>(value: T, precision?: Numeric): NumericResult<T>;
// Point-free use reads the last overload.
export function floor(value: number, precision?: Numeric): number;
export function floor(value: unknown, precision?: unknown): Numeric {
  if (typeof value === 'number' && precision === undefined) return Math.floor(value);
  return roundTo(value, precision, Math.floor);
}
