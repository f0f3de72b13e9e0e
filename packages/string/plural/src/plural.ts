import { toNumber, toText } from '@dashlet/coerce';

/**
 * Adds an `s` to a noun, unless the count is 1. It knows no irregular plurals.
 *
 * @example
 * plural('ticket', 3); // => 'tickets'
 * plural('ticket', 1); // => 'ticket'
 */
export function plural(noun?: string | null, count?: number | bigint): string {
  const singular = toText(noun);
  return singular === '' || toNumber(count) === 1 ? singular : `${singular}s`;
}
