import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Subtracts one number or bigint from another. If one operand is `undefined` the other is returned.
 *
 * @param left The number to take away from.
 * @param right The amount to take away.
 * @returns The difference: a bigint for two bigints, and a number for a mixed pair.
 * @see add, divide
 * @keywords minus, subtraction, difference of two numbers
 * @example
 * subtract(50, 8); // => 42
 * subtract(2n ** 64n, 1n); // => 18446744073709551615n
 */
export function subtract(left: number, right: number): number;
export function subtract<A extends Numeric, B extends Numeric>(left: A, right: B): NumericResult<A, B>;
// Point-free use reads the last overload.
export function subtract(left: number, right: number): number;
export function subtract(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return calculate(left, right, 0, (a, b) => a - b);
}
