import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Divides one number or bigint by another. If one operand is `undefined` the other is returned.
 *
 * Two bigints divide as `/` divides them: the fraction is dropped, and dividing by zero is a RangeError.
 *
 * @param left The number to be divided.
 * @param right The number to divide it by.
 * @returns The quotient: a bigint for two bigints, and a number for a mixed pair.
 * @see multiply, subtract, round
 * @keywords division, quotient, ratio
 * @example
 * divide(9, 2); // => 4.5
 * divide(9n, 2n); // => 4n
 * divide(9n, 2); // => 4.5
 */
export function divide(left: number, right: number): number;
export function divide<A extends Numeric, B extends Numeric>(left: A, right: B): NumericResult<A, B>;
// Point-free use reads the last overload.
export function divide(left: number, right: number): number;
export function divide(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left / right;
  return calculate(left, right, 1, (a, b) => a / b);
}
