import { toBound, toExact, type Numeric } from '@dashlet/arithmetic';

/**
 * Tells whether a number lies between two bounds, given in either order. The lesser bound is inside the range and
 * the greater is not. With one bound, the other is 0.
 *
 * @example
 * inRange(204, 200, 300); // => true
 * inRange(300, 200, 300); // => false
 * inRange(-1n, -5n); // => true
 */
export function inRange(value: Numeric, start: Numeric, end?: Numeric): boolean {
  const first = toBound(start);
  const second = end === undefined ? 0 : toBound(end);
  const exact = toExact(value);
  return first < second ? exact >= first && exact < second : exact >= second && exact < first;
}
