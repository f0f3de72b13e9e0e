import { roundTo, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Rounds a number to a count of decimal places. Halves go up. The number is taken as it is written, so binary error
 * does not tip the result.
 *
 * @param value The number or bigint to round.
 * @param [precision] How many decimal places to keep. A negative count rounds to tens, hundreds and so on. By
 *   default, 0.
 * @returns The nearest such number. A bigint gives a bigint.
 * @see ceil, floor, clamp
 * @keywords round to two decimals, decimal places, round to nearest ten, to fixed
 * @example
 * round(1.005, 2); // => 1.01
 * round(-2.5); // => -2
 * round(1850n, -2); // => 1900n
 */
export function round(value: number, precision?: Numeric): number;
export function round<T extends Numeric>(value: T, precision?: Numeric): NumericResult<T>;
// Point-free use reads the last overload.
export function round(value: number, precision?: Numeric): number;
export function round(value: unknown, precision?: unknown): Numeric {
  if (typeof value === 'number' && precision === undefined) return Math.round(value);
  return roundTo(value, precision, Math.round);
}
