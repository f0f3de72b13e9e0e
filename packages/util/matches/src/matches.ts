import { copyPattern } from '@dashlet/clone';
import { toMatcher } from '@dashlet/equal';

/**
 * Makes a function that tells whether an object contains everything that a pattern does, as `isMatch` does.
 *
 * @param pattern The properties to look for. It is copied, without its symbol keys, so later changes to it have no
 *   effect.
 * @returns A function that takes an object, and gives `true` if it matches.
 * @see isMatch, matchesProperty, conforms, where
 * @keywords partial match predicate, match by example, object filter
 * @example
 * const isOpenBug = matches({ open: true, labels: ['bug'] });
 * isOpenBug({ id: 1, open: true, labels: ['ui', 'bug'] }); // => true
 * isOpenBug({ id: 2, open: true, labels: [] }); // => false
 */
export function matches<Pattern, Value = unknown>(pattern: Pattern): (object: Value) => boolean {
  return toMatcher(copyPattern(pattern));
}
