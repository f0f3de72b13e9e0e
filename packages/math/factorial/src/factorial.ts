import { toExact, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/** The last factorial that a number holds exactly. */
const LAST_EXACT = 22;
/** The last factorial that a number holds at all. */
const LAST_FINITE = 170;
/** Beyond this the result has over 2³⁰ bits, more than engines allow, and finding that out would take long. */
const LAST_BIGINT = 45_000_000;

/** The product of `low` to `high`. Halving the range keeps factors of like size, which multiply far faster. */
function productOf(low: bigint, high: bigint): bigint {
  if (low >= high) return low === high ? low : 1n;
  const middle = (low + high) / 2n;
  return productOf(low, middle) * productOf(middle + 1n, high);
}

/**
 * Multiplies the whole numbers from 1 to `n`.
 *
 * @param n The last factor. A bigint that is negative or too large is a RangeError.
 * @returns An exact bigint for a bigint. For a number, the nearest number, which is `Infinity` above 170, or NaN if
 *   `n` is negative or has a fraction.
 * @see product, power
 * @keywords n factorial, number of permutations
 * @example
 * factorial(5); // => 120
 * factorial(25n); // => 15511210043330985984000000n
 * factorial(-1); // => NaN
 */
export function factorial<N extends Numeric>(n: N): NumericResult<N>;
export function factorial(n: unknown): Numeric {
  const last = toExact(n);
  if (typeof last === 'bigint') {
    if (last < 0 || last > LAST_BIGINT) {
      throw new RangeError(`Expected a bigint from 0 to ${LAST_BIGINT} for a factorial, but got ${last}`);
    }
    return productOf(1n, last);
  }
  if (last < 0 || Math.floor(last) !== last) return NaN;
  if (last > LAST_FINITE) return Infinity;
  if (last > LAST_EXACT) return Number(productOf(1n, BigInt(last)));
  let result = 1;
  for (let factor = 2; factor <= last; factor++) result *= factor;
  return result;
}
