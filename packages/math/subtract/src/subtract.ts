import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Subtracts one number or bigint from another. Two bigints give a bigint, and a mixed pair a number. If one operand
 * is missing the other is returned.
 *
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
