import { calculate, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/**
 * Adds two numbers or bigints. Two bigints give a bigint, and a mixed pair a number. If either operand is a string
 * the two are joined, and if one is missing the other is returned.
 *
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
