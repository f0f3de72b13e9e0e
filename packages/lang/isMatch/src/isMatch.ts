import { matchesPattern } from '@dashlet/equal';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether an object contains everything that a pattern does, at any depth.
 *
 * The object may have more keys than the pattern, and may inherit them. Its arrays, Sets and Maps may have more
 * items, in any order. Other values compare as in `isEqual`. An empty pattern matches anything.
 *
 * @param object The data to look in. It may be missing.
 * @param pattern The properties that it must have, nested as they are in the data.
 * @returns `true` if every part of the pattern is found.
 * @see isMatchWith, matches, isEqual, conformsTo
 * @keywords partial match, contains properties, subset of object, partial deep equal
 * @example
 * const ticket = { id: 7, owner: { team: 'web', level: 2 }, labels: ['bug', 'urgent'] };
 * isMatch(ticket, { owner: { team: 'web' }, labels: ['urgent'] }); // => true
 * isMatch(ticket, { closed: undefined }); // => false
 */
export function isMatch(object: Anything, pattern: object | null | undefined): boolean {
  return matchesPattern(object, pattern);
}
