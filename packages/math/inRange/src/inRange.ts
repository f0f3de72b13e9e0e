import { toBound, toExact, type Numeric } from '@dashlet/arithmetic';

/**
 * Tells whether a number lies between two bounds, given in either order.
 *
 * @param value The number or bigint to test.
 * @param start One of the two bounds.
 * @param [end] The other bound. By default, 0.
 * @returns `true` if the value is at least the lesser bound, and less than the greater.
 * @see clamp, range, gte, lt
 * @keywords between, within bounds, check number in range
 * @example
 * inRange(204, 200, 300); // => true
 * inRange(300, 200, 300); // => false
 * inRange(-1n, -5n); // => true
 */
export function inRange(value: Numeric, start: Numeric, end?: Numeric): boolean {
  // Numbers skip the shared conversions, which the engine cannot inline in a program that passes them other values.
  const first = Number.isFinite(start) ? start : toBound(start);
  const second = end === undefined ? 0 : Number.isFinite(end) ? end : toBound(end);
  const exact = typeof value === 'number' ? value : toExact(value);
  return first < second ? exact >= first && exact < second : exact >= second && exact < first;
}
