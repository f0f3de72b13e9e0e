import { roundTo, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Rounds a number up to a count of decimal places. It takes the number as it is written, as `round` does.
 *
 * @param value The number or bigint to round.
 * @param [precision] How many decimal places to keep. A negative count rounds to tens, hundreds and so on. By
 *   default, 0.
 * @returns The nearest such number that is not less. A bigint gives a bigint.
 * @see floor, round
 * @keywords round up, ceiling, round up to decimals
 * @example
 * ceil(19.991, 2); // => 20
 * ceil(1801, -2); // => 1900
 */
export function ceil(value: number, precision?: Numeric): number;
export function ceil<T extends Numeric>(value: T, precision?: Numeric): NumericResult<T>;
// Point-free use reads the last overload.
export function ceil(value: number, precision?: Numeric): number;
export function ceil(value: unknown, precision?: unknown): Numeric {
  if (typeof value === 'number' && precision === undefined) return Math.ceil(value);
  return roundTo(value, precision, Math.ceil);
}
