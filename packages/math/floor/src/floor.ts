import { roundTo, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Rounds a number down to a count of decimal places, which works as it does for `round`.
 *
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
