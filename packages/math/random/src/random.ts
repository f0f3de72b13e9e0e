import { toBound, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { toFinite } from '@dashlet/coerce';
import { isCallbackCall } from '@dashlet/collection';

function drawBigInt(least: bigint, most: bigint): bigint {
  const count = most - least + 1n;
  let bits = 0n;
  // With 64 bits to spare, the remainder favours no value measurably.
  for (let needed = count << 64n; needed > 0; needed >>= 32n) {
    bits = (bits << 32n) + BigInt(Math.floor(Math.random() * 2 ** 32));
  }
  return least + (bits % count);
}

function drawNumber(first: number, second: number, floating: unknown): number {
  const least = first > second ? second : first;
  const most = first > second ? first : second;
  const share = Math.random();
  const span = most - least;
  if (span === Infinity) return least * (1 - share) + most * share;
  if (floating || !Number.isInteger(least) || !Number.isInteger(most))
    return Math.min(least + share * span, most);
  return least + Math.floor(share * (span + 1));
}

/** A value between two bounds, in either order. One bound alone is paired with 0, and none means 0 and 1. */
function draw(start: unknown, end: unknown, floating: unknown): Numeric {
  const first = start === undefined && end === undefined ? 1 : toBound(start);
  const second = end === undefined ? 0n : toBound(end);
  if (typeof first !== 'bigint' || typeof second !== 'bigint' || floating)
    return drawNumber(toFinite(first), toFinite(second), floating);
  return first > second ? drawBigInt(second, first) : drawBigInt(first, second);
}

/**
 * Picks a number between two bounds, both included. It draws on `Math.random`, so it is not for secrets.
 *
 * @param [start] One bound. If it is the only one, the other is 0. By default, the bounds are 0 and 1.
 * @param [end] The other bound, which may be the lesser. By default, 0.
 * @param [floating] Whether the result may have a fraction. It may follow one bound or none. By default, only if a
 *   bound has a fraction.
 * @returns The number that was drawn. Bigint bounds give a bigint.
 * @see sample, range, shuffle
 * @keywords random number, random integer, random between, roll dice
 * @example
 * [1, 2, 3, 4, 5, 6].includes(random(1, 6)); // => true
 * random(10, true) <= 10; // => true
 * typeof random(2n ** 80n); // => 'bigint'
 */
export function random(floating?: boolean): number;
export function random(start: number, floating?: boolean): number;
export function random(start: number, end?: number, floating?: boolean): number;
export function random<A extends Numeric, B extends Numeric = A>(
  start: A,
  end?: B,
  floating?: false,
): NumericResult<A, B>;
export function random(start: Numeric, end: Numeric | boolean, floating?: boolean): Numeric;
export function random(start: number, key: string | number, collection: object): number;
export function random(start?: unknown, end?: unknown, floating?: unknown): Numeric {
  if (Number.isFinite(start) && floating === undefined) {
    if (Number.isFinite(end)) return drawNumber(start as number, end as number, false);
    if (end === undefined || typeof end === 'boolean') return drawNumber(start as number, 0, end);
  }
  if (isCallbackCall(start, end, floating)) end = floating = undefined;
  if (floating !== undefined) return draw(start, end, floating);
  if (typeof end === 'boolean') return draw(start, undefined, end);
  return typeof start === 'boolean' ? draw(undefined, end, start) : draw(start, end, false);
}
