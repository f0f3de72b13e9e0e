import { toExact, type Numeric } from '@dashlet/arithmetic';

/** Gets four numbers or four bigints. The operators take either, which TypeScript has no way to say. */
function wrap(value: number, min: number, max: number, change: number): number {
  if (min > max) return wrap(value, max, min, change);
  let size = max - min;
  size++;
  const offset = (value + change - min) % size;
  return min + (offset < 0 ? offset + size : offset);
}

/**
 * Brings a whole number into a range by going round, so that one past `max` is `min`. Fractions are cut off.
 *
 * @param value The number or bigint to bring into the range.
 * @param min The lowest number in the range.
 * @param max The highest number in the range.
 * @param [change] An amount that is added before going round. By default, 0.
 * @returns A whole number from `min` to `max`. It is a bigint if every argument is.
 * @see clamp, inRange
 * @keywords modulo, cycle index, circular counter, carousel
 * @example
 * wrapAround(14, 1, 12); // => 2
 * wrapAround(0, 0, 6, -1); // => 6
 */
export function wrapAround(value: number, min: number, max: number, change?: number): number;
export function wrapAround(value: bigint, min: bigint, max: bigint, change?: bigint): bigint;
export function wrapAround(value: Numeric, min: Numeric, max: Numeric, change?: Numeric): Numeric;
export function wrapAround(value: unknown, min: unknown, max: unknown, change: unknown = 0n): Numeric {
  const exact = [value, min, max, change].map(toExact);
  const isExact = exact.every((operand) => typeof operand === 'bigint');
  const operands = isExact ? exact : exact.map((operand) => Math.trunc(Number(operand)));
  return wrap(...(operands as Parameters<typeof wrap>));
}
