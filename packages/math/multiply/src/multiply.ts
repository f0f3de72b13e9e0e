import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Multiplies two numbers or bigints. Two bigints give a bigint, and a mixed pair a number. If one operand is missing
 * the other is returned.
 *
 * @example
 * multiply(12, 7); // => 84
 * multiply(12n, 0.5); // => 6
 */
export function multiply(left: number, right: number): number;
export function multiply<A extends Numeric, B extends Numeric>(left: A, right: B): NumericResult<A, B>;
// Point-free use reads the last overload.
export function multiply(left: number, right: number): number;
export function multiply(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left * right;
  return calculate(left, right, 1, (a, b) => a * b);
}
