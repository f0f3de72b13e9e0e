import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Adds two numbers or bigints. If either operand is a string the two are joined, and if one is `undefined` the other
 * is returned.
 *
 * @param left The number to add to.
 * @param right The amount by which it grows.
 * @returns The total: a bigint for two bigints, and a number for a mixed pair.
 * @see subtract, sum, multiply
 * @keywords plus, addition, add two numbers
 * @example
 * add(19, 4); // => 23
 * add(19n, 4n); // => 23n
 * add('19', '4'); // => '194'
 */
export function add(left: number, right: number): number;
export function add<A extends Numeric, B extends Numeric>(left: A, right: B): NumericResult<A, B>;
export function add(left: string, right: string | Numeric): string;
export function add(left: Numeric, right: string): string;
// Point-free use reads the last overload.
export function add(left: number, right: number): number;
export function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  return calculate(left, right, 0, (a, b) => a + b);
}
