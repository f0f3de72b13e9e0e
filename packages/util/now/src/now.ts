/**
 * Gives the current time.
 *
 * @returns The milliseconds since the start of 1970 in UTC, as `Date.now` gives them.
 * @see delay, uniqueId
 * @keywords timestamp, current time, epoch milliseconds
 * @example
 * now() > Date.UTC(2020, 0); // => true
 */
export function now(): number {
  return Date.now();
}
