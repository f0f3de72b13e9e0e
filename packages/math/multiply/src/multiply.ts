import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Multiplies two numbers or bigints. If one operand is `undefined` the other is returned.
 *
 * @param left The number to scale.
 * @param right The factor to scale it by.
 * @returns The product: a bigint for two bigints, and a number for a mixed pair.
 * @see divide, product, power
 * @keywords times, multiplication, scale a number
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
