import { toExact, type Numeric } from '@dashlet/arithmetic';

export interface Counter<N extends number | bigint = number> {
  /** The count so far. */
  value(this: void): N;
  /** Adds an amount, 1 by default, and returns the new count. */
  count(this: void, amount?: N): N;
  /** Sets the count, to 0 by default. */
  reset(this: void, to?: N): void;
}

/**
 * Makes a counter with the methods `count`, `value` and `reset`.
 *
 * @param [start] The count to begin with. One that is a bigint makes the counter count in bigints. By default, 0.
 * @returns The counter. Its methods need no `this`, so they can be passed around.
 * @see uniqueId, countBy
 * @keywords increment, running count, tally
 * @example
 * const visits = counter();
 * visits.count(); // => 1
 * visits.count(10); // => 11
 * visits.reset();
 * visits.value(); // => 0
 */
export function counter(start?: number): Counter;
export function counter(start: bigint): Counter<bigint>;
export function counter(start: Numeric = 0): Counter<Numeric> {
  let total = toExact(start);
  const [zero, one] = typeof total === 'bigint' ? [0n, 1n] : [0, 1];
  return {
    value: () => total,
    count(amount = one) {
      const step = toExact(amount);
      total =
        typeof total === 'bigint' && typeof step === 'bigint' ? total + step : Number(total) + Number(step);
      return total;
    },
    reset(to = zero) {
      total = toExact(to);
    },
  };
}
