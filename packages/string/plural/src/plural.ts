import { toNumber, toText } from '@dashlet/coerce';

/**
 * Adds an `s` to a noun, unless the count is 1. It knows no irregular plurals.
 *
 * @param [noun] An English noun in the singular. By default, empty, which stays empty.
 * @param [count] How many there are. By default, the plural is given.
 * @returns The form of the noun that goes with the count.
 * @see template, limitWords
 * @keywords pluralize, singular or plural, add s
 * @example
 * plural('ticket', 3); // => 'tickets'
 * plural('ticket', 1); // => 'ticket'
 */
export function plural(noun?: string | null, count?: number | bigint): string {
  const singular = toText(noun);
  return singular === '' || toNumber(count) === 1 ? singular : `${singular}s`;
}
