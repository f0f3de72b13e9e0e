/**
 * Gives the current time, in milliseconds since the start of 1970 in UTC.
 *
 * @example
 * now() > Date.UTC(2020, 0); // => true
 */
export function now(): number {
  return Date.now();
}
