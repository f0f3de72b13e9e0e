import { toExact, type Numeric, type NumericResult } from '@dashlet/arithmetic';

/** NaN is no use as a limit, and stands for 0. */
function toLimit(value: unknown): Numeric {
  const limit = toExact(value);
  return Number.isNaN(limit) ? 0 : limit;
}

function clampAny(value: unknown, lower: unknown, upper: unknown): Numeric {
  const exact = toExact(value);
  const most = upper === undefined ? exact : toLimit(upper);
  const capped = exact > most ? most : exact;
  const least = lower === undefined ? capped : toLimit(lower);
  const result = capped < least ? least : capped;
  return typeof exact === typeof most && typeof exact === typeof least ? result : Number(result);
}

/**
 * Holds a number within a lower and an upper limit. Where the limits cross, the lower one wins.
 *
 * @param value The number or bigint to keep in bounds.
 * @param lower The least that the result may be. If it is the only limit, it is taken as the upper one.
 * @param [upper] The most that the result may be. By default, `lower` is the upper limit and there is no lower one.
 * @returns The value, or the limit that it passed. It is a bigint if every argument is.
 * @see inRange, wrapAround, min, max
 * @keywords limit to range, constrain, cap a number, between min and max
 * @example
 * clamp(130, 0, 100); // => 100
 * clamp(-4, 0, 100); // => 0
 * clamp(130n, 100n); // => 100n
 */
export function clamp(value: number, lower: number, upper?: number): number;
export function clamp<A extends Numeric, B extends Numeric>(
  value: A,
  lower: B,
  upper?: B,
): NumericResult<A, B>;
export function clamp(value: Numeric, lower: Numeric, upper?: Numeric): Numeric;
export function clamp(value: unknown, lower?: unknown, upper?: unknown): Numeric {
  if (typeof value === 'number' && typeof lower === 'number') {
    if (typeof upper === 'number' && lower <= upper)
      return value > upper ? upper : value < lower ? lower : value;
    if (upper === undefined && !Number.isNaN(lower)) return value > lower ? lower : value;
  }
  return upper === undefined ? clampAny(value, undefined, lower) : clampAny(value, lower, upper);
}
